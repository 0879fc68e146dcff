"""What the workbench refuses, and what it survives."""

import asyncio
import os
import socket

import psutil
import pytest

import vierendeel
from vierendeel.workbench import server
from vierendeel.workbench.guard import Guard

COUPON = "strain,stress (MPa)\n0,0\n0.001,200\n0.0018,360\n0.01,362\n0.02,365\n0.05,420\n0.1,470\n"


@pytest.fixture(scope="module")
def text(served):
    return served.ask("open", kind="example", name="a-steel-beam")["text"]


def test_it_listens_on_the_loopback_address_alone(served):
    listening = [each.laddr for each in psutil.Process(served.process.pid).net_connections() if each.status == "LISTEN"]
    assert listening == [("127.0.0.1", served.port)]
    assert served.address == f"http://127.0.0.1:{served.port}/?token={served.token}" and len(served.token) >= 32


@pytest.mark.parametrize(
    "path, body", [("/", None), ("/static/page.js", None), ("/api/start", None), ("/api/save", "")]
)
def test_a_request_needs_the_token(served, path, body):
    body = body if body is None else {"file": "no-token.toml", "text": "span = 1"}
    for given in (None, "Bearer ", f"Bearer {served.token[:-1]}", f"Bearer {served.token}x"):
        status, found = served.request(path, body, Authorization=given)
        assert status == 403 and "token" in found["error"]
    assert not (served.folder / "no-token.toml").exists()
    assert served.request(f"/?token={served.token}", Authorization=None)[0] == 200


def test_a_request_needs_its_own_host_name(served):
    for host in ("beams.example", f"beams.example:{served.port}", f"localhost.example:{served.port}", "127.0.0.1:1"):
        assert served.request("/api/start", Host=host) == (403, {"error": "this is not the workbench's own host name"})
    assert served.request("/api/start", Origin="http://beams.example")[0] == 403
    assert served.request("/api/start", Host=f"localhost:{served.port}")[0] == 200


def test_files_outside_the_folder_are_neither_read_nor_written(served, text):
    outside = served.folder.parent / "outside.toml"
    outside.write_text(text)
    names = ["../outside.toml", "..\\outside.toml", "a/../../outside.toml", str(outside)]
    if os.name == "posix":
        (served.folder / "link.toml").symlink_to(outside)
        (served.folder / "up").symlink_to(served.folder.parent)
        names += ["link.toml", "up/outside.toml"]
    for name in names:
        assert served.request("/api/open", {"kind": "file", "name": name})[0] == 403
        assert served.request("/api/save", {"file": name, "text": "", "overwrite": True})[0] == 403
    assert outside.read_text() == text and not set(names) & set(served.ask("start")["beams"]["file"])
    assert served.request("/api/open", {"kind": "example", "name": "../static/keys"})[0] == 400
    assert served.request("/static/..%2Fserver.py")[0] == 404
    assert served.request("/api/save", {"file": "run.py", "text": ""})[0] == 400


def test_a_beam_cannot_name_a_file_outside_the_folder(served, text):
    def problems(coupon):
        changes = [{"path": ["steel", "fy"]}, {"path": ["steel", "coupon"], "text": coupon}]
        return served.ask("edit", text=text, file="b.toml", changes=changes)["problems"]

    for folder in (served.folder, served.folder.parent):
        (folder / "coupon.csv").write_text(COUPON)
    assert problems("coupon.csv") == []
    assert "outside the folder" in str(problems("../coupon.csv"))
    logged = f'{text}\n[test]\nfile = "../coupon.csv"\n'
    job = served.request("/api/run", {"text": logged, "file": "b.toml", "model": "plane"})[1]
    assert "outside the folder" in (job.get("error") or served.until(job)["error"])


def test_an_oversized_request_is_refused(served, text):
    status, found = served.request("/api/edit", b"", **{"Content-Length": "4000001"})
    assert (status, found) == (413, {"error": "a request may have 4 MB"})
    assert served.request("/api/edit", iter([b" " * 4_000_000, b" "]))[0] == 413  # in chunks, with no length
    status, found = served.request("/api/save", {"file": "large.toml", "text": text + "#" * 1_000_000})
    assert status == 400 and "1 MB" in found["error"] and not (served.folder / "large.toml").exists()


def test_saving_replaces_only_what_the_page_has_seen(served, text):
    path = served.folder / "seen.toml"
    assert "seen.toml" in served.ask("save", file=path.name, text=text)["beams"]["file"]
    assert served.request("/api/save", {"file": path.name, "text": "# another"})[0] == 409
    path.write_text(text + "# from an editor")
    assert served.request("/api/save", {"file": path.name, "text": "# another", "on_disk": text})[0] == 409
    assert path.read_text() == text + "# from an editor"


@pytest.mark.slow
def test_a_crash_of_the_solver_costs_one_run(served, text, tmp_path):
    served.ask("save", file="crash.toml", text=text)
    job = served.until(served.ask("run", text=text + "mesh_size = 4\n", file="crash.toml", model="shell"), "running")
    for child in psutil.Process(served.process.pid).children():
        child.kill()
    job = served.until(job)
    assert job["status"] == "failed" and "the solver stopped" in job["error"] and "load_factor" not in job
    assert (served.folder / "crash.toml").read_text() == text

    job = served.until(served.ask("run", text=text, file="crash.toml", model="plane"))
    (tmp_path / "result.h5").write_bytes(served.request(f"/api/jobs/{job['id']}/result.h5")[1])
    expected = vierendeel.run(served.folder / "crash.toml", "plane").summary.collapse_factor
    assert vierendeel.load_result(tmp_path).summary.collapse_factor == pytest.approx(expected, rel=1e-4)
    assert job["command"] == "vierendeel run crash.toml --model plane" and len(job["steps"]) > 5


@pytest.mark.slow
def test_a_study_gives_the_file_that_repeats_it(served, text):
    asked = {"key": "openings.0.height", "low": "0.2 m", "high": "400", "cases": 3}
    job = served.until(served.ask("study", text=text, file="varied.toml", model="plane", **asked))
    refused, *solved = job["cases"]
    assert "openings.0" in refused["note"] and "fe" not in refused  # as deep as the beam
    assert solved[0]["fe"] > solved[1]["fe"] and solved[0]["rules"]["p355"][0] > solved[1]["rules"]["p355"][0]
    (served.folder / "study.toml").write_text(job["file"])
    vierendeel.study(served.folder / "study.toml", served.folder / "study", jobs=1)
    again = [row["fe"]["ultimate"]["load_factor"] for row in vierendeel.compare(served.folder / "study").rows]
    assert sorted(again) == pytest.approx(sorted(case["fe"] for case in solved), rel=1e-4)


def test_a_small_reply_is_not_held_back():
    """asyncio turns Nagle's algorithm off only on a socket that names TCP as its protocol."""
    with server._listening(0) as listener, socket.create_connection(listener.getsockname()):
        accepted, _ = listener.accept()
        with accepted:
            assert accepted.proto == socket.IPPROTO_TCP


def test_a_request_that_is_dropped_half_way_is_forgotten():
    calls = []

    async def record(*arguments):
        calls.append(arguments)

    async def dropped():
        return {"type": "http.disconnect"}

    scope = {"type": "http", "headers": [(b"host", b"localhost:1")], "query_string": b"token=t"}
    asyncio.run(Guard(record, "t", 1)(scope, dropped, record))
    assert not calls


@pytest.mark.parametrize("cases", ["", "five", "2.5"])
def test_a_number_of_cases_that_is_none_is_named(served, text, cases):
    asked = {"text": text, "file": "b.toml", "model": "plane", "key": "span", "low": "5 m", "high": "6 m"}
    status, found = served.request("/api/study", asked | {"cases": cases})
    assert status == 400 and found["error"].startswith("cases:")


def test_a_file_of_the_page_needs_the_token_in_its_path(served):
    assert served.request(f"/page/{served.token}/store.js", Authorization=None)[0] == 200
    for path in ("/page/wrong/store.js", "/page//store.js", f"/page/{served.token}/../../api/start"):
        assert served.request(path, Authorization=None)[0] in (403, 404)


def test_the_file_of_a_study_names_no_path(served, text):
    (served.folder / "coupon.csv").write_text(COUPON)
    tested = text.replace('fy = "S355"', 'coupon = "coupon.csv"') + '[test]\nfile = "coupon.csv"\n'
    asked = {"key": "span", "low": "5 m", "high": "6 m", "cases": 2}
    job = served.ask("study", text=tested, file="b.toml", model="plane", **asked)
    served.ask("cancel", id=job["id"])
    assert "coupon" in job["file"] and served.folder.name not in job["file"]
