"""Arithmetic on four numbers at once, so that a kernel treats four elements with one vector instruction.

Inside a kernel, `Lanes` behaves as a float does, except that it cannot steer an `if`. `where` chooses lane by lane, and
`anywhere` says whether a branch is needed at all. These functions take plain floats too, so the same material routine
serves one point in a test and four in the solver.

An array of lanes is an array of floats whose last axis has WIDTH entries.
"""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typeconv import Conversion
from numba.extending import intrinsic, lower_builtin, lower_cast, models, register_model, type_callable

from vierendeel.fe.core.jit import REORDER, inlined

WIDTH = 4
CACHE_LINE = 64  # bytes
Lanes = Any  # in annotations: four numbers inside a kernel, or one

_DOUBLES = ir.VectorType(ir.DoubleType(), WIDTH)
_SINGLES = ir.VectorType(ir.FloatType(), WIDTH)
_FLAGS = ir.VectorType(ir.IntType(1), WIDTH)
_INDEX = ir.IntType(32)


def aligned(*shape: int, dtype: type = np.float64) -> np.ndarray:
    """Zeros that start on a cache line, so that no vector straddles two."""
    size, item = math.prod(shape), np.dtype(dtype).itemsize
    room: np.ndarray = np.zeros(size + CACHE_LINE // item, dtype)
    start = -room.ctypes.data % CACHE_LINE // item
    return room[start : start + size].reshape(shape)


def batched(values: np.ndarray) -> np.ndarray:
    """From (elements, ...) to (batches, ..., WIDTH). The last element fills the lanes that are left over."""
    batches = -(-len(values) // WIDTH)
    filled = values[np.minimum(np.arange(batches * WIDTH), len(values) - 1)]
    found = aligned(batches, *values.shape[1:], WIDTH, dtype=values.dtype.type)
    found[:] = np.moveaxis(filled.reshape(batches, WIDTH, *values.shape[1:]), 1, -1)
    return found


def unbatched(values: np.ndarray, count: int) -> np.ndarray:
    """From (batches, ..., WIDTH) to (count, ...)."""
    return np.moveaxis(values, -1, 1).reshape(-1, *values.shape[1:-1])[:count]


class _Numbers(types.Type):
    """A plain number beside it is copied to every lane."""

    def unify(self, _: Any, other: Any) -> Any:
        return self if isinstance(other, types.Number) else None

    def can_convert_from(self, _: Any, other: Any) -> Any:
        return Conversion.safe if isinstance(other, types.Number) else None


class _Mask(types.Type):
    """The outcome of a comparison in each lane."""


LANES, MASK = _Numbers("Lanes"), _Mask("Mask")
register_model(_Numbers)(lambda manager, kind: models.PrimitiveModel(manager, kind, _DOUBLES))
register_model(_Mask)(lambda manager, kind: models.PrimitiveModel(manager, kind, _FLAGS))


@lower_cast(types.Number, _Numbers)
@lower_cast(types.IntegerLiteral, _Numbers)
def _broadcast(context: Any, builder: Any, kind: Any, _: Any, value: Any) -> Any:
    number = context.cast(builder, value, kind, types.float64)
    first = builder.insert_element(_DOUBLES(None), number, _INDEX(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INDEX, WIDTH)(None))


def _define(function: Callable, kind: Any, result: Any, count: int, emit: Callable) -> None:
    """Teach Numba a function of `count` values, of which at least one is of this kind."""

    def typed(*given: Any) -> Any:
        return result(*[kind] * count) if kind in given else None

    type_callable(function)(lambda _: (lambda a: typed(a)) if count == 1 else (lambda a, b: typed(a, b)))
    lower_builtin(function, *[kind] * count)(lambda _, builder, __, values: emit(builder, *values))


def _arithmetic(name: str, builder: Any, *values: Any) -> Any:
    return getattr(builder, name)(*values, flags=REORDER)


def _compare(sign: str, builder: Any, a: Any, b: Any) -> Any:
    return builder.fcmp_ordered(sign, a, b)


def _choose(sign: str, builder: Any, a: Any, b: Any) -> Any:
    return builder.select(builder.fcmp_ordered(sign, b, a), b, a)


def _call(name: str, builder: Any, *values: Any) -> Any:
    kind = ir.FunctionType(_DOUBLES, [_DOUBLES] * len(values))
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{WIDTH}f64"), values)


for _name, _instruction in (("add", "fadd"), ("sub", "fsub"), ("mul", "fmul"), ("truediv", "fdiv")):
    for _prefix in ("", "i"):
        _define(getattr(operator, _prefix + _name), LANES, LANES, 2, partial(_arithmetic, _instruction))
for _name, _sign in (("lt", "<"), ("le", "<="), ("gt", ">"), ("ge", ">="), ("eq", "==")):
    _define(getattr(operator, _name), LANES, MASK, 2, partial(_compare, _sign))
_define(operator.neg, LANES, LANES, 1, partial(_arithmetic, "fneg"))
_define(operator.and_, MASK, MASK, 2, ir.IRBuilder.and_)
_define(operator.or_, MASK, MASK, 2, ir.IRBuilder.or_)
_define(min, LANES, LANES, 2, partial(_choose, "<"))
_define(max, LANES, LANES, 2, partial(_choose, ">"))
_define(abs, LANES, LANES, 1, partial(_call, "fabs"))
_define(math.sqrt, LANES, LANES, 1, partial(_call, "sqrt"))


@intrinsic
def where(_: Any, condition: Any, chosen: Any, other: Any) -> Any:
    """`chosen` in the lanes where the condition holds, and `other` in the rest."""
    kind = LANES if condition == MASK or LANES in (chosen, other) else types.float64
    return kind(condition, kind, kind), lambda _, builder, __, values: builder.select(*values)


@intrinsic
def anywhere(_: Any, condition: Any) -> Any:
    """Whether the condition holds in any lane."""

    def emit(_: Any, builder: Any, __: Any, values: Any) -> Any:
        bits = ir.IntType(WIDTH if condition == MASK else 1)
        return builder.icmp_unsigned("!=", builder.bitcast(values[0], bits), bits(0))

    return types.boolean(condition), emit


@intrinsic
def spread(_: Any, value: Any) -> Any:
    """One number in every lane."""
    return LANES(LANES), lambda _, __, ___, values: values[0]


@intrinsic
def lane(_: Any, value: Any, index: Any) -> Any:
    """One of the four numbers."""
    return types.float64(LANES, types.intp), lambda _, builder, __, values: builder.extract_element(*values)


@inlined
def decay(x: Lanes) -> Lanes:
    """exp(-x) for x of zero or more, to nine digits: the series of exp(-x / 256), squared eight times."""
    y = min(x, 40.0) * (-1 / 256)
    value = 1 + y * (1 + y * (1 / 2 + y * (1 / 6 + y * (1 / 24 + y * (1 / 120 + y * (1 / 720))))))
    for _ in range(8):
        value = value * value
    return value


@intrinsic
def power(_: Any, base: Any, exponent: Any) -> Any:
    """base ** exponent. Processors have no vector instruction for it, so it is slow."""
    if LANES in (base, exponent):
        return LANES(LANES, LANES), lambda _, builder, __, values: _call("pow", builder, *values)
    one = types.float64
    return one(one, one), lambda context, builder, kinds, values: context.get_function(math.pow, kinds)(builder, values)


def _array(context: Any, builder: Any, kind: Any, memory: Any, shape: list) -> Any:
    """A contiguous array over memory that it does not own."""
    item = context.get_data_type(kind.dtype)
    strides = [context.get_constant(numba.intp, context.get_abi_sizeof(item))]
    for size in shape[:0:-1]:
        strides.insert(0, builder.mul(strides[0], size))
    array, data = context.make_array(kind)(context, builder), builder.bitcast(memory, item.as_pointer())
    context.populate_array(array, data=data, shape=shape, strides=strides, itemsize=strides[-1], meminfo=None)
    return array._getvalue()


@intrinsic
def as_lanes(_: Any, floats: Any) -> Any:
    """A contiguous (..., WIDTH) array of floats, seen as a (...) array of lanes."""
    if floats.layout != "C" or floats.dtype != types.float64:
        return None
    kind = types.Array(LANES, floats.ndim - 1, "C", aligned=False)

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        given = context.make_array(floats)(context, builder, values[0])
        return _array(context, builder, kind, given.data, cgutils.unpack_tuple(builder, given.shape)[:-1])

    return kind(floats), emit


@intrinsic(prefer_literal=True)
def scratch(_: Any, shape: Any) -> Any:
    """A zeroed array of lanes of this constant shape, on the stack. The compiler knows its size, and can unroll."""
    if not all(isinstance(size, types.IntegerLiteral) for size in shape):
        return None
    sizes = [size.literal_value for size in shape]
    kind = types.Array(LANES, len(sizes), "C", aligned=False)

    def emit(context: Any, builder: Any, *_: Any) -> Any:
        whole = partial(context.get_constant, numba.intp)
        memory = cgutils.alloca_once(builder, _DOUBLES, math.prod(sizes))
        cgutils.memset(builder, memory, whole(8 * WIDTH * math.prod(sizes)), 0)
        return _array(context, builder, kind, memory, [whole(size) for size in sizes])

    return kind(shape), emit


def _address(context: Any, builder: Any, kind: Any, array: Any, at: Any) -> Any:
    vector = _DOUBLES if kind.dtype == types.float64 else _SINGLES
    return builder.bitcast(
        builder.gep(context.make_array(kind)(context, builder, array).data, [at]), vector.as_pointer()
    )


@intrinsic
def load(_: Any, array: Any, at: Any) -> Any:
    """array[at : at + WIDTH] of a flat array in single or double precision."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        found = builder.load(_address(context, builder, array, *values), align=4)
        return found if array.dtype == types.float64 else builder.fpext(found, _DOUBLES)

    return LANES(array, types.intp), emit


@intrinsic
def store(_: Any, array: Any, at: Any, value: Any) -> Any:
    """Set array[at : at + WIDTH] of a flat array in single or double precision."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        rounded = values[2] if array.dtype == types.float64 else builder.fptrunc(values[2], _SINGLES)
        builder.store(rounded, _address(context, builder, array, *values[:2]), align=4)
        return context.get_dummy_value()

    return types.none(array, types.intp, LANES), emit


@intrinsic
def gather(_: Any, array: Any, places: Any, offset: Any) -> Any:
    """From a contiguous array taken as flat, the entries at each of WIDTH `places` plus `offset`."""

    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        data, found = context.make_array(array)(context, builder, values[0]).data, _DOUBLES(None)
        for i, place in enumerate(cgutils.unpack_tuple(builder, values[1])):
            entry = builder.load(builder.gep(data, [builder.add(place, values[2])]))
            found = builder.insert_element(found, entry, _INDEX(i))
        return found

    return LANES(array, places, types.intp), emit
