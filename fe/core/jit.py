"""Numba kernels, cached in the user's cache folder under a key made from every file of `fe.core` and the processor.

Numba's own cache misses edits to a kernel in another file, and cannot be written in a read-only installation.
"""

import hashlib
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from llvmlite import binding
from numba.core.caching import FunctionCache
from numba.core.cpu import CPUTargetOptions
from numba.core.runtime import rtsys

Function = TypeVar("Function", bound=Callable[..., Any])

KEY_LENGTH = 16
IDLE_SECONDS_KEPT = 14 * 86_400  # for which an unused cache is kept
REORDER = ("contract", "reassoc", "arcp", "nsz")  # keeps NaN, by which a diverged step is recognised
OPTIONS: dict[str, Any] = {"nogil": True, "fastmath": set(REORDER), "error_model": "numpy"}
if hasattr(CPUTargetOptions, "_nrt"):  # a private option of Numba. Without it, kernels are only slower
    OPTIONS["_nrt"] = False


def remove_unused(parent: Path) -> None:
    """Delete the cached kernels of other releases and processors, once long idle. Nothing else is touched."""
    for folder in parent.glob("[0-9a-f]" * KEY_LENGTH):
        with suppress(OSError):
            if folder.is_symlink() or not folder.is_dir() or time.time() - folder.stat().st_mtime < IDLE_SECONDS_KEPT:
                continue
            if all(path.is_dir() or path.suffix in (".nbi", ".nbc") for path in folder.rglob("*")):
                shutil.rmtree(folder)


@cache
def cache_folder() -> Path:
    """Return the folder in which compiled kernels are kept. VIERENDEEL_CACHE overrides the place."""
    sources = [path.read_bytes() for path in sorted(Path(__file__).parent.rglob("*.py"))]
    processor = numba.config.CPU_NAME or binding.get_host_cpu_name(), binding.get_host_cpu_features().flatten()
    identity = (
        f"{numba.__version__} {sys.version} {processor} {numba.config.CPU_FEATURES} {Path(__file__).parent}".encode()
    )
    key = hashlib.sha256(b"".join([identity, *sources])).hexdigest()[:KEY_LENGTH]
    folder = Path(os.environ.get("VIERENDEEL_CACHE") or platformdirs.user_cache_dir("vierendeel")) / key
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="vierendeel-"))
    with suppress(OSError):
        os.utime(folder)
        remove_unused(folder.parent)
    return folder


class _KernelCache(FunctionCache):
    """Loads machine code without first importing all that Numba needs to compile, which takes a quarter of a second."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)


def kernel(function: Function, inline: bool = False) -> Function:
    """Compile a function of arrays and scalars. It cannot allocate, so it carries no reference counting."""
    users_folder = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(cache_folder())
    try:
        compiled = numba.njit(forceinline=inline, **OPTIONS)(function)
        if not numba.config.DISABLE_JIT:
            compiled._cache = _KernelCache(function)
        return cast(Function, compiled)
    finally:
        numba.config.CACHE_DIR = users_folder


def inlined(function: Function) -> Function:
    """A kernel that is merged into its callers, so that the fixed shapes of their `scratch` arrays reach its loops."""
    return kernel(function, inline=True)
