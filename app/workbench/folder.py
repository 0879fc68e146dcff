"""The files that the workbench may open and save: those under the folder in which it was started."""

import codecs
import os
import shutil
import stat
from dataclasses import dataclass
from importlib.resources import files
from itertools import islice
from pathlib import Path

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import beam_toml
from vierendeel.cases.published.specimens import specimen, specimen_names
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_FILE_BYTES
from vierendeel.cases.reading.schema import key_spelling, keys_of
from vierendeel.cases.reading.text import is_under, read_text, read_toml, reading_only_under
from vierendeel.cases.studies.study_file import StudyFile
from vierendeel.results.store.writing import file_stem, write, written_aside

MOST_LISTED, MOST_FOLDERS = 200, 500
NOT_BEAMS = {"pyproject.toml", "node_modules", "site-packages"}
EXAMPLES = files("vierendeel.workbench") / "examples"


class Outside(InputError):
    """A path that leaves the folder."""


class Conflict(InputError):
    """Saving would replace what the page has not seen."""


def _rewrite(path: Path, text: str) -> None:
    """Replace a file's text. It keeps its permissions, its line ends and any byte order mark of UTF-8."""
    if not (os.access(path, os.W_OK) and path.stat().st_mode & stat.S_IWUSR):
        raise InputError([("file", f"{path.name} is read-only; save the beam under another name")])
    with path.open("rb") as file:
        start = file.read(MAX_FILE_BYTES)
    encoding = "utf-8-sig" if start.startswith(codecs.BOM_UTF8) else "utf-8"
    with written_aside(path) as aside:
        aside.write_text(text, encoding, newline="\r\n" if b"\r" in start else "\n")
        shutil.copymode(path, aside)


def _is_study(path: Path) -> bool:
    """A file that cannot be read may be a beam that is to be mended."""
    try:
        keys = set(map(key_spelling, read_toml(path)))
    except InputError:
        return False
    return "span" not in keys and bool(keys & (keys_of(StudyFile).keys() - keys_of(Beam).keys()))


@dataclass(frozen=True)
class Folder:
    root: Path

    def path(self, name: str) -> Path:
        """That of a beam file."""
        path = self.root / name.replace("\\", "/")
        if not is_under(path, self.root):
            raise Outside([("file", f"'{name}' lies outside the folder in which the workbench was started")])
        if path.suffix.lower() != ".toml" or path.resolve().suffix.lower() != ".toml":
            raise InputError([("file", f"'{name}' must end in .toml")])
        return path

    def _beam_files(self) -> list[str]:
        found = []
        for place, folders, names in islice(os.walk(self.root), MOST_FOLDERS):
            folders[:] = sorted(name for name in folders if not name.startswith(".") and name not in NOT_BEAMS)
            paths = (Path(place, name) for name in sorted(names) if name.endswith(".toml") and name not in NOT_BEAMS)
            found += [path.relative_to(self.root).as_posix() for path in paths if is_under(path, self.root)]
        with reading_only_under(self.root):
            return list(islice((name for name in found if not _is_study(self.root / name)), MOST_LISTED))

    def listing(self) -> dict[str, list[str]]:
        examples = sorted(path.name.removesuffix(".toml") for path in EXAMPLES.iterdir())
        return {"example": examples, "file": self._beam_files(), "test": list(specimen_names())}

    def open(self, kind: str, name: str) -> dict[str, str | None]:
        """The `text`, the `file` to save it in, and what is `on_disk` there if that is where it came from."""
        if kind == "file":
            with reading_only_under(self.root):
                text = read_text(self.path(name))
            return {"text": text, "file": name, "on_disk": text}
        if kind == "test" and name in specimen_names():
            text = beam_toml(specimen(name))
        elif kind == "example" and name in self.listing()[kind]:
            text = (EXAMPLES / f"{name}.toml").read_text(encoding="utf-8")
        else:
            raise InputError(f"there is no {kind} named '{name}'")
        return {"text": text, "file": f"{file_stem(name)}.toml", "on_disk": None}

    def on_disk(self, name: str) -> str | None:
        """Return the present text of a beam file, or None if there is none to read."""
        try:
            return self.open("file", name)["text"]
        except InputError:
            return None

    def save(self, name: str, text: str, on_disk: str | None, overwrite: bool) -> None:
        """`on_disk` is the text that the page has seen there. Any other is replaced only with `overwrite`."""
        path = self.path(name)
        if path.exists() and not path.is_file():
            raise InputError([("file", f"'{name}' is not a file")])
        if path.exists() and not overwrite and read_text(path) not in (on_disk, text):
            raise Conflict(f"{name} exists already" if on_disk is None else f"{name} has changed since it was opened")
        if path.exists():
            _rewrite(path.resolve(), text)
        else:
            write(path, text)
