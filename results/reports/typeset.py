"""The formulas of a working as MathML, which browsers set and print with no script."""

import ast
import re
import unicodedata
from contextlib import suppress

from markupsafe import Markup, escape

MARK = "s_"  # before each symbol, as lambda is a word of Python's
NAMES = {"eps": "epsilon", "lam": "lamda", "lambda": "lamda"}
WORDS = {"mm", "MPa", "ksi"}
SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
SIGNS |= {ast.And: "and", ast.Or: "or"}
ROUND_OFF = 8  # decimals, beyond which a difference is nothing
SUM, QUOTIENT, PRODUCT, POWER, ATOM = range(1, 6)  # how tightly each binds
Piece = tuple[str, int]


def _letter(name: str) -> str:
    with suppress(KeyError):
        case = "CAPITAL" if name[0].isupper() else "SMALL"
        return unicodedata.lookup(f"GREEK {case} LETTER {NAMES.get(name.lower(), name).upper()}")
    return name


def _symbol(name: str) -> str:
    if name in WORDS:
        return f"<mtext>&#8201;{name}</mtext>"
    base, _, below = name.partition("_")
    letter = f"<mi>{escape(_letter(base))}</mi>" if base else ""
    return f"<msub>{letter}<mtext>{escape(below.replace('_', ','))}</mtext></msub>" if below and base else letter


def _number(value: float) -> Piece:
    digits, _, power = (
        f"{value:.5g}".partition("e") if not 1e-3 <= value < 1e6 else (f"{float(f'{value:.5g}'):g}", "", "")
    )
    if not power:
        return f"<mn>{digits}</mn>", ATOM
    return f"<mn>{digits}</mn>{_sign('·', tight=True)}<msup><mn>10</mn><mn>{int(power)}</mn></msup>", PRODUCT


def _sign(sign: str, tight: bool = False) -> str:
    if sign.isalpha():
        return f"<mtext>&#8194;{sign}&#8194;</mtext>"
    return f'<mo lspace="0" rspace="0">{sign}</mo>' if tight else f'<mo form="infix">{escape(sign)}</mo>'


def _fenced(inside: str, left: str = "(", right: str = ")") -> str:
    return f"<mrow>{_sign(left, tight=True)}{inside}{_sign(right, tight=True)}</mrow>"


def _within(node: ast.expr, least: int) -> str:
    text, binding = _piece(node)
    return f"<mrow>{text}</mrow>" if binding >= least else _fenced(text)


def _operation(node: ast.BinOp) -> Piece:
    if isinstance(node.op, ast.Div) and isinstance(node.right, ast.Name | ast.Constant):
        divisor = _within(node.right, POWER)  # on one line
        return _within(node.left, QUOTIENT) + _sign("/", tight=True) + divisor, QUOTIENT
    if isinstance(node.op, ast.Div):
        return f"<mfrac>{_within(node.left, 0)}{_within(node.right, 0)}</mfrac>", POWER
    if isinstance(node.op, ast.Pow):
        return f"<msup>{_within(node.left, ATOM)}{_within(node.right, 0)}</msup>", POWER
    if isinstance(node.op, ast.Mult):
        right = _within(node.right, PRODUCT)
        between = _sign("×") if re.match(r"(<m(row|sup|frac)>)*<mn>", right) else '<mspace width="0.17em"></mspace>'
        return _within(node.left, PRODUCT) + between + right, PRODUCT
    return _within(node.left, SUM) + _sign(SIGNS[type(node.op)]) + _within(node.right, QUOTIENT), SUM


def _call(node: ast.Call) -> Piece:
    name = ast.unparse(node.func).removeprefix(MARK)
    inside = '<mo separator="true">;</mo>'.join(_within(each, 0) for each in node.args)
    if name == "sqrt":
        return f"<msqrt>{inside}</msqrt>", POWER
    if name == "abs":
        return _fenced(inside, "|", "|"), ATOM
    return f"<mi>{escape(_letter(name))}</mi>{_fenced(inside)}", POWER


def _condition(node: ast.expr) -> str:
    if isinstance(node, ast.IfExp):
        chosen = _within(node.body, SUM) + _sign("if") + _within(node.test, 0)
        return chosen + _sign(",", tight=True) + _sign("else") + _within(node.orelse, 0)
    if isinstance(node, ast.BoolOp):
        return _sign(SIGNS[type(node.op)]).join(_within(each, 0) for each in node.values)
    if isinstance(node, ast.Compare):
        others = (_sign(SIGNS[type(sign)]) + _within(each, SUM) for sign, each in zip(node.ops, node.comparators))
        return _within(node.left, SUM) + "".join(others)
    raise KeyError(type(node))


def _piece(node: ast.expr) -> Piece:
    if isinstance(node, ast.Name):
        return _symbol(node.id.removeprefix(MARK)), ATOM
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        return _number(round(node.value, ROUND_OFF))
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        return _sign("−", tight=True) + _within(node.operand, PRODUCT), SUM
    if isinstance(node, ast.BinOp):
        return _operation(node)
    return _call(node) if isinstance(node, ast.Call) else (_condition(node), 0)


def _terms(node: ast.expr) -> list[str]:
    """The parts between which a line may break."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        first = _terms(node.left) if _piece(node.left)[1] else [_within(node.left, SUM)]
        return [*first, _sign(SIGNS[type(node.op)]) + _within(node.right, QUOTIENT)]
    if isinstance(node, ast.IfExp):
        condition = _sign("if") + _within(node.test, 0) + _sign(",", tight=True)
        return [_within(node.body, SUM), condition, _sign("else"), *_terms(node.orelse)]
    return [_piece(node)[0]]


def typeset(formula: str) -> Markup:
    """What is written in words, and so is no expression, stays text."""
    source = re.sub(r"(?<![\w.])(?!(?:if|else|and|or)\b)(?=[A-Za-z])", MARK, formula).replace("^", "**")
    try:
        terms = _terms(ast.parse(source.strip(), mode="eval").body)
    except (SyntaxError, KeyError):
        return escape(formula.replace("*", "×"))
    return Markup("<wbr>".join(f'<math displaystyle="true">{term}</math>' for term in terms))
