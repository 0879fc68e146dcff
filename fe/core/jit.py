"""Numba kernels, cached in the user's cache folder under a key made from all kernel sources and the processor.

Numba's own cache misses edits to a kernel in another file, and cannot be written in a read-only installation.
"""

import hashlib
import math
import os
import sys
import tempfile
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from llvmlite import binding
from numba.core import cgutils
from numba.extending import intrinsic

Function = TypeVar("Function", bound=Callable[..., Any])


@cache
def cache_folder() -> Path:
    """Where compiled kernels are kept; VIERENDEEL_CACHE overrides the place."""
    sources = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    processor = numba.config.CPU_NAME or binding.get_host_cpu_name(), binding.get_host_cpu_features().flatten()
    identity = (
        f"{numba.__version__} {sys.version} {processor} {numba.config.CPU_FEATURES} {Path(__file__).parent}".encode()
    )
    key = hashlib.sha256(b"".join([identity, *(text for text in sources if b"kernel" in text)])).hexdigest()[:16]
    folder = Path(os.environ.get("VIERENDEEL_CACHE") or platformdirs.user_cache_dir("vierendeel")) / key
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="vierendeel-"))
    return folder


def kernel(function: Function, inline: bool = False) -> Function:
    """Compile a function of arrays and scalars. It cannot allocate, so it carries no reference counting."""
    users_folder = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(cache_folder())
    try:
        reorder = {"contract", "reassoc", "arcp", "nsz"}  # keeps NaN, by which a diverged step is recognised
        options = {"cache": True, "nogil": True, "fastmath": reorder, "error_model": "numpy", "_nrt": False}
        return cast(Function, numba.njit(forceinline=inline, **options)(function))
    finally:
        numba.config.CACHE_DIR = users_folder


def inlined(function: Function) -> Function:
    """A kernel that is merged into its callers, so that the fixed shapes of their `scratch` arrays reach its loops."""
    return kernel(function, inline=True)


@intrinsic(prefer_literal=True)
def scratch(_: Any, shape: Any) -> Any:
    """Inside a kernel: a zeroed array of this constant shape, on the stack. The compiler knows its size and that
    nothing else points to it, and so can unroll and vectorise the loops over it."""
    if not all(isinstance(size, numba.types.IntegerLiteral) for size in shape):
        return None
    sizes = [size.literal_value for size in shape]
    kind = numba.types.Array(numba.float64, len(sizes), "C")

    def generate(context: Any, builder: Any, *_: Any) -> Any:
        whole = partial(context.get_constant, numba.intp)
        memory = cgutils.alloca_once(builder, context.get_data_type(numba.float64), math.prod(sizes))
        cgutils.memset(builder, memory, whole(8 * math.prod(sizes)), 0)
        array = context.make_array(kind)(context, builder)
        strides = [whole(8 * math.prod(sizes[i + 1 :])) for i in range(len(sizes))]
        shape = [whole(size) for size in sizes]
        context.populate_array(array, data=memory, shape=shape, strides=strides, itemsize=whole(8), meminfo=None)
        return array._getvalue()

    return kind(shape), generate
