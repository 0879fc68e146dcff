"""Starting the workbench, on the loopback address alone."""

import os
import secrets
import socket
import threading
import webbrowser
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from vierendeel.cases.published.specimens import specimen_names
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.text import user_path
from vierendeel.workbench.folder import Folder
from vierendeel.workbench.guard import Guard
from vierendeel.workbench.job_queue import JobQueue
from vierendeel.workbench.jobs import Jobs
from vierendeel.workbench.routes import Workbench
from vierendeel.workbench.storage import Storage, key_of

LOOPBACK = "127.0.0.1"
FIRST_EXAMPLE = "a-steel-beam"
USUAL_PORTS = range(20_000, 30_000)


def _first(folder: Folder, source: str | None) -> tuple[str, str]:
    if source is None:
        return "example", FIRST_EXAMPLE
    built_in = {name.lower(): name for name in specimen_names()}
    if os.path.isfile(path := user_path(source)):
        folder.open("file", str(path.absolute()))
        return "file", path.resolve().relative_to(folder.root.resolve()).as_posix()
    if source.lower() not in built_in:
        raise InputError(f"'{source}' is neither a file nor a built-in beam{suggestion(source, built_in.values())}")
    return "test", built_in[source.lower()]


def _listening(port: int) -> socket.socket:
    """asyncio sends small replies at once, without Nagle's delay, only if the socket names TCP as its protocol."""
    try:
        return socket.socket(proto=socket.IPPROTO_TCP, fileno=socket.create_server((LOOPBACK, port)).detach())
    except (OSError, OverflowError) as error:
        raise InputError([("--port", f"cannot listen on {port} ({error}); leave it out to take a free one")]) from None


def _listening_as_before(root: Path) -> socket.socket:
    """Listen on this folder's usual port if it is free, and else on any.

    A browser keeps its storage by port. So the edits that it made while the workbench was stopped are found again.
    """
    try:
        return _listening(USUAL_PORTS[int(key_of(root), 16) % len(USUAL_PORTS)])
    except InputError:
        return _listening(0)


def serve(root: Path, source: str | None, port: int, open_browser: bool) -> None:
    """Serve until interrupted. The first line that is printed is the whole address."""
    folder = Folder(root)
    token = secrets.token_urlsafe(24)
    first = _first(folder, source)
    with (
        _listening(port) if port else _listening_as_before(root) as listener,
        closing(Storage(root)) as storage,
        closing(Jobs(storage, partial(JobQueue, root))) as jobs,
    ):
        port = listener.getsockname()[1]
        workbench = Workbench(folder, storage, jobs, token, first, is_first_chosen=source is not None)
        app = Guard(Starlette(routes=workbench.routes()), token, port)
        address = f"http://{LOOPBACK}:{port}/?token={token}"
        print(f"{address}\nThe workbench opens and saves files under {root}. Ctrl+C stops it.", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        settings = uvicorn.Config(app, log_level="warning", lifespan="off", ws="none", proxy_headers=False)
        with suppress(KeyboardInterrupt):
            uvicorn.Server(settings).run([listener])
