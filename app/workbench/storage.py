"""Where the workbench keeps its runs and the unsaved beams: `.vierendeel`, in the folder in which it was started."""

import hashlib
import json
import os
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import is_under
from vierendeel.results.store.writing import write

HOME = ".vierendeel"
FORMAT_VERSION = 1
Json = dict[str, Any]


def key_of(root: Path) -> str:
    """Return a name for a folder, which is the same each time that the workbench is started in it."""
    return hashlib.sha256(os.fsencode(root.resolve())).hexdigest()[:16]


class Storage:
    """Nothing is written until there is something to keep.

    A folder that cannot be written to gets a temporary one in its place. The storage `is_lasting` no longer then.
    """

    def __init__(self, root: Path) -> None:
        home = root / HOME
        is_own = all(is_under(home / name, root) for name in ("", "jobs", "drafts", "maps"))
        self.is_lasting = is_own and not home.is_file() and os.access(home if home.exists() else root, os.W_OK)
        self._temporary = None if self.is_lasting else TemporaryDirectory()
        self._home = Path(self._temporary.name) if self._temporary else home

    def close(self) -> None:
        if self._temporary:
            self._temporary.cleanup()

    def folder(self, name: str) -> Path:
        """Return one of its folders, which is made if need be. Git is told to leave them all out."""
        folder = self._home / name
        folder.mkdir(parents=True, exist_ok=True)
        if not os.path.lexists(self._home / ".gitignore"):
            write(self._home / ".gitignore", "*\n")
        return folder

    def _read(self, path: Path) -> Json | None:
        """A record that is damaged, or is from a newer release, is passed over and left as it is."""
        with suppress(OSError, ValueError, TypeError, KeyError):
            if is_under(path, self._home):
                stored = json.loads(path.read_bytes())
                return dict(stored["content"]) if stored["format_version"] <= FORMAT_VERSION else None
        return None

    @staticmethod
    def _write(path: Path, content: Mapping[str, Any]) -> None:
        write(path, json.dumps({"format_version": FORMAT_VERSION, "content": content}, default=str))

    def job_folder(self, number: int) -> Path:
        return self._home / "jobs" / str(number)

    def new_job(self) -> int:
        """Make the folder of a new job, and return its number. Two workbenches never get the same one."""
        taken = [int(path.name) for path in self.folder("jobs").iterdir() if path.name.isdecimal()]
        number = max(taken, default=0) + 1
        while True:
            with suppress(FileExistsError):
                self.job_folder(number).mkdir()
                return number
            number += 1

    def put_job(self, number: int, record: Mapping[str, Any]) -> None:
        self._write(self.job_folder(number) / "job.json", record)

    def jobs(self) -> Iterator[tuple[int, Json]]:
        """Yield the number and the record of each stored job, from the oldest."""
        names = (path.parent.name for path in self._home.glob("jobs/*/job.json"))
        for number in sorted(int(name) for name in names if name.isdecimal()):
            if record := self._read(self.job_folder(number) / "job.json"):
                yield number, record

    def delete_job(self, number: int) -> None:
        shutil.rmtree(self.job_folder(number), ignore_errors=True)

    def _draft_file(self, name: str) -> Path:
        if not re.fullmatch(r"[\w-]{1,64}", name, re.ASCII):
            raise InputError([("id", "is not that of an unsaved beam")])
        return self._home / "drafts" / f"{name}.json"

    def put_draft(self, name: str, draft: Mapping[str, Any] | None) -> None:
        """Keep an unsaved beam. With None, forget it."""
        path = self._draft_file(name)
        if draft is None:
            path.unlink(missing_ok=True)
            return
        self.folder("drafts")
        self._write(path, draft)

    def draft(self, name: str) -> Json:
        if found := self._read(self._draft_file(name)):
            return found
        raise InputError("that unsaved beam has been saved or discarded in the meantime")

    def drafts(self) -> list[Json]:
        """List the `id`, the `file` and the time of each unsaved beam, from the latest."""
        found = filter(None, map(self._read, self._home.glob("drafts/*.json")))
        listed = [{key: draft.get(key) for key in ("id", "file", "changed")} for draft in found]
        return sorted(listed, key=lambda draft: draft["changed"] or 0, reverse=True)
