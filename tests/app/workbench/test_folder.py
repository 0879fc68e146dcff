"""A file that the workbench saves stays the kind of file that it was."""

import os
import stat

import pytest

import vierendeel
from vierendeel.workbench.folder import Folder

OLD, NEW = "# Träger\nspan = 6000\n", "# Träger\nspan = 7000\n"
on_posix = pytest.mark.skipif(os.name != "posix", reason="links and modes")


def save_over(path):
    folder = Folder(path.parent)
    folder.save(path.name, NEW, folder.open("file", path.name)["on_disk"], overwrite=False)


@on_posix
def test_a_link_stays_a_link(tmp_path):
    (tmp_path / "real.toml").write_text(OLD, "utf-8")
    (tmp_path / "link.toml").symlink_to("real.toml")
    save_over(tmp_path / "link.toml")
    assert (tmp_path / "link.toml").is_symlink() and (tmp_path / "real.toml").read_text("utf-8") == NEW


@on_posix
@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_the_permissions_stay(tmp_path, mode):
    (path := tmp_path / "b.toml").write_text(OLD, "utf-8")
    path.chmod(mode)
    save_over(path)
    assert stat.S_IMODE(path.stat().st_mode) == mode


def test_a_read_only_file_is_refused(tmp_path):
    (path := tmp_path / "b.toml").write_text(OLD, "utf-8")
    path.chmod(0o444)
    with pytest.raises(vierendeel.InputError, match="read-only"):
        save_over(path)
    assert path.read_text("utf-8") == OLD


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_the_line_ends_and_the_byte_order_mark_stay(tmp_path, ending, encoding):
    (path := tmp_path / "b.toml").write_bytes(OLD.replace("\n", ending).encode(encoding))
    save_over(path)
    assert path.read_bytes() == NEW.replace("\n", ending).encode(encoding)


def test_a_study_is_not_listed_as_a_beam_but_a_faulty_beam_is(tmp_path):
    texts = {"beam": OLD, "faulty": "span = ", "study": 'base = "beam.toml"\n', "own-base": "[base]\nspan = 6000\n"}
    for name, text in texts.items():
        (tmp_path / f"{name}.toml").write_text(text, "utf-8")
    assert Folder(tmp_path).listing()["file"] == ["beam.toml", "faulty.toml"]
