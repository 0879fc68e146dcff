"""What the workbench keeps on the disk, and what it takes a run to belong to."""

import io
import json
import os
import zipfile

import pytest

from vierendeel import InputError
from vierendeel.workbench import jobs, zone
from vierendeel.workbench.folder import Folder
from vierendeel.workbench.sources import Source
from vierendeel.workbench.storage import HOME, Storage

COUPON = "strain,stress (MPa)\n0,0\n0.001,200\n0.0018,360\n0.01,362\n0.02,365\n0.05,420\n0.1,470\n"


class Idle:
    """A queue that solves nothing, and ends each job with this status."""

    status = "done"

    def warm(self):
        pass

    def start(self, job, work, on_end):
        job.status = Idle.status
        on_end()


def test_a_run_belongs_to_its_text_its_file_and_its_data(tmp_path, steel_beam):
    (tmp_path / "lab").mkdir()
    (tmp_path / "coupon.csv").write_text(COUPON)
    text = steel_beam.replace('fy = "S355"', 'coupon = "../coupon.csv"')
    source = Source(Folder(tmp_path), text, "lab/b.toml")
    first = source.identity
    assert zipfile.ZipFile(io.BytesIO(source.archive())).namelist() == ["lab/b.toml", "coupon.csv"]

    (tmp_path / "coupon.csv").write_text(COUPON)
    assert Source(Folder(tmp_path), text, "lab/b.toml").identity == first
    others = [Source(Folder(tmp_path), *each).identity for each in ((text + "#", "lab/b.toml"), (text, "lab/c.toml"))]
    (tmp_path / "coupon.csv").write_text(COUPON.replace("470", "4710"))
    assert len({first, *others, Source(Folder(tmp_path), text, "lab/b.toml").identity}) == 4


def test_a_map_holds_wherever_its_opening_is_and_however_large(tmp_path, steel_beam):
    def key(*changes):
        text = steel_beam
        for old, new in changes:
            text = text.replace(old, new)
        return zone.keys_of(Source(Folder(tmp_path), text, "b.toml"))[0]

    assert key() == key(("1200", "4000")) == key(("375", "300"), ("250", "200"), ("= 20\n", "= 16\n"))
    assert len({key(), key(("375", "400")), key(("40 kN", "41 kN"))}) == 3
    low, high, count = zone.request_for(Source(Folder(tmp_path), steel_beam, "b.toml").beam, {"opening": 0})["height"]
    assert (low, high, count) == (170, 290, 7)  # in steps of 20 mm, through its own 250


def test_finished_and_pinned_runs_outlive_others_and_a_restart(tmp_path, steel_beam, monkeypatch):
    monkeypatch.setitem(jobs.MOST_KEPT, "run", 2)
    before, source = jobs.Jobs(Storage(tmp_path), Idle), Source(Folder(tmp_path), steel_beam, "b.toml")
    before.pin(before.run(source, "plane").shown["id"], True)
    for status in ["done"] * 3 + ["cancelled"] * 9 + ["running"]:
        monkeypatch.setattr(Idle, "status", status)
        before.run(source, "plane")
    after = jobs.Jobs(Storage(tmp_path), Idle).listed()
    assert [job["number"] for job in after if job["status"] == "done"] == [1, 3, 4]
    assert after[-1]["status"] == "cancelled" and len(list((tmp_path / HOME / "jobs").iterdir())) == len(after) == 9


def test_a_draft_of_format_1_opens_and_a_damaged_or_newer_one_is_left_alone(tmp_path):
    draft = {"id": "a", "file": "b.toml", "text": "span = 1", "changes": [], "opened": "", "disk": None, "changed": 5}
    storage = Storage(tmp_path)
    assert storage.drafts() == [] and not list(tmp_path.iterdir())
    folder = storage.folder("drafts")
    (folder / "a.json").write_text(json.dumps({"format_version": 1, "content": draft}))
    (folder / "b.json").write_text(json.dumps({"format_version": 99, "content": draft}))
    (folder / "c.json").write_text("{")
    assert storage.drafts() == [{"id": "a", "file": "b.toml", "changed": 5}] and storage.draft("a") == draft
    storage.put_draft("a", None)
    assert sorted(path.name for path in folder.iterdir()) == ["b.json", "c.json"]
    with pytest.raises(InputError, match="id"):
        storage.put_draft("../../b", draft)


@pytest.mark.skipif(os.name != "posix", reason="it needs a link")
def test_nothing_is_kept_through_a_link_that_leaves_the_folder(tmp_path):
    for name in ("inside", "outside"):
        (tmp_path / name).mkdir()
    (tmp_path / "inside" / HOME).symlink_to(tmp_path / "outside")
    storage = Storage(tmp_path / "inside")
    storage.put_draft("a", {"id": "a"})
    assert not storage.is_lasting and storage.draft("a") and not list((tmp_path / "outside").iterdir())
    storage.close()
