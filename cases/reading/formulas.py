"""The arithmetic of a spreadsheet's formulas, for a workbook that a program wrote and no spreadsheet has computed."""

import ast
import math
import operator
import re
from collections.abc import Callable
from typing import Any

_OPERATORS: dict[type, Callable[..., Any]] = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}
_OPERATORS |= {ast.Div: operator.truediv, ast.Pow: math.pow, ast.USub: operator.neg, ast.UAdd: operator.pos}
_FUNCTIONS: dict[str, Callable[..., Any]] = {"MIN": min, "MAX": max, "ABS": abs, "SQRT": math.sqrt}
_FUNCTIONS |= {"ROUND": lambda value, places: round(value * (1 + 1e-12), int(places)), "PI": lambda: math.pi}


def computed(formula: str, cell: Callable[[str], Any]) -> Any:
    """The value of a formula of numbers and cells of its own sheet. Raises ValueError for any other."""

    def value(node: ast.AST) -> Any:
        match node:
            case ast.Constant(int() | float() | str() as constant):
                return constant if isinstance(constant, str) else float(constant)
            case ast.Name(name) if re.fullmatch(r"[A-Za-z]{1,3}\d+", name):
                return cell(name)
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS and not _signed_power(node):
                return _OPERATORS[type(op)](float(value(left)), float(value(right)))
            case ast.UnaryOp(op, operand) if type(op) in _OPERATORS and not _signed_power(node):
                return _OPERATORS[type(op)](float(value(operand)))
            case ast.Call(ast.Name(name), arguments, []) if name.upper() in _FUNCTIONS:
                return _FUNCTIONS[name.upper()](*(float(value(each)) for each in arguments))
        raise ValueError("not plain arithmetic")

    try:
        return value(ast.parse(formula.lstrip("=").replace("$", "").replace("^", "**").strip(), mode="eval").body)
    except (SyntaxError, ArithmeticError, TypeError, RecursionError) as error:
        raise ValueError(str(error)) from None


def _signed_power(node: ast.BinOp | ast.UnaryOp) -> bool:
    """Spreadsheets and Python read -a^b and a^b^c differently."""
    inner = node.operand if isinstance(node, ast.UnaryOp) else node.right if isinstance(node.op, ast.Pow) else None
    return isinstance(inner, ast.BinOp) and isinstance(inner.op, ast.Pow)
