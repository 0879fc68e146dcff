"""What a beam is made from: the text of its file, the name of that file, and the data files that the text names."""

import hashlib
import io
import json
import os
import zipfile
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import WORDS, beam_of
from vierendeel.cases.reading.places import named_files
from vierendeel.cases.reading.text import is_under, parse_toml, reading_only_under
from vierendeel.workbench.folder import Folder
from vierendeel.worker import release


def digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:20]


def signature(beam: Beam) -> str:
    """Return a name that is the same for beams whose answers are the same."""
    return digest(beam.model_dump(mode="json", exclude=WORDS - {"units"}, exclude_defaults=True))


@lru_cache(maxsize=64)
def _digest_of_file(path: Path, stamp: tuple[int, ...]) -> str:
    """The `stamp` changes with the file, so a logger's long record is not read again for each key press."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def data_digest(folder: Folder, names: Iterable[str]) -> str:
    """Return a name for the present content of some files under the folder."""
    found = {}
    for name in names:
        path = folder.root / name
        with suppress(OSError):
            if is_under(path, folder.root) and path.is_file():
                status = path.stat()
                found[name] = _digest_of_file(path, (status.st_size, status.st_mtime_ns, status.st_ctime_ns))
    return digest(found)


def zipped(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, own in files.items():
            archive.writestr(name, own)
    return content.getvalue()


@dataclass(frozen=True)
class Source:
    """The `text` of a beam, as if it stood in the `file`. The files that it names are read under the folder alone."""

    folder: Folder
    text: str
    file: str

    @cached_property
    def tables(self) -> dict[str, Any]:
        return parse_toml(self.text, Path(self.file))

    def _from_folder(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.folder.root)).as_posix()

    @cached_property
    def name(self) -> str:
        """The file's path from the folder."""
        return self._from_folder(self.folder.path(self.file))

    @cached_property
    def data_files(self) -> list[str]:
        """The paths of the files that the beam names, from the folder. They need not exist."""
        named = named_files(self.tables, self.folder.path(self.file))
        inside = (path for path in named if is_under(path, self.folder.root))
        return sorted({self._from_folder(path) for path in inside})

    @cached_property
    def data(self) -> str:
        return data_digest(self.folder, self.data_files)

    @cached_property
    def identity(self) -> str:
        """A run is the answer for a source only if it has this same name."""
        return digest([self.text, self.file, self.data, release()])

    @cached_property
    def beam(self) -> Beam:
        with reading_only_under(self.folder.root):
            return beam_of(self.tables, self.folder.path(self.file))

    def archive(self) -> bytes:
        """Return a zip file of the beam file and its data, laid out as they are under the folder."""
        paths = {name: self.folder.root / name for name in self.data_files}
        data = {name: path.read_bytes() for name, path in paths.items() if path.is_file()}
        return zipped({self.name: self.text.encode()} | data)
