"""Studies under rough handling. Every process here is one that the test itself started."""

import errno
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
import time

import psutil
import pytest
from filelock import FileLock

import vierendeel
from vierendeel import AnalysisError, InputError, runner


@pytest.fixture(scope="module")
def source(examples):
    return examples / "depth-study.toml"


@pytest.fixture(scope="module")
def unbroken(source, tmp_path_factory):
    out = tmp_path_factory.mktemp("unbroken")
    assert vierendeel.study(source, out)["solved"] == 6
    return out


def counts(found):
    return [found[key] for key in ("total", "solved", "reused", "failed")]


def wait_for(condition):
    for _ in range(6000):
        if found := condition():
            return found
        time.sleep(0.02)
    raise TimeoutError


def test_only_what_changed_is_solved_again(source, unbroken, examples, tmp_path):
    out = shutil.copytree(unbroken, tmp_path / "out")
    assert counts(vierendeel.study(source, out)) == [6, 0, 6, 0]
    next((out / "cases").iterdir()).write_text("{")
    text = source.read_text().replace("s1.toml", (examples / "s1.toml").as_posix()).replace("0.8]", "0.8, 0.6]")
    (tmp_path / "more.toml").write_text(text)
    assert counts(vierendeel.study(tmp_path / "more.toml", out)) == [8, 3, 5, 0]


@pytest.mark.parametrize("how", ["kill", "interrupt"])
@pytest.mark.slow
def test_a_stopped_study_resumes(source, unbroken, tmp_path, how):
    if how == "interrupt" and sys.platform == "win32":
        pytest.skip("Ctrl-C cannot be sent to one process on Windows")
    study = subprocess.Popen(
        [sys.executable, "-m", "vierendeel", "study", source, "--out", tmp_path, "--jobs", "2"], stderr=subprocess.PIPE
    )
    wait_for(lambda: list(tmp_path.glob("cases/[0-9a-f]*.json")))
    workers = psutil.Process(study.pid).children(recursive=True)
    study.kill() if how == "kill" else study.send_signal(signal.SIGINT)
    assert b"Traceback" not in study.communicate(timeout=60)[1] and len(workers) >= 2
    wait_for(lambda: not any(worker.is_running() and worker.status() != psutil.STATUS_ZOMBIE for worker in workers))
    kept = {path: path.stat().st_mtime_ns for path in tmp_path.glob("cases/[0-9a-f]*.json")}
    assert counts(vierendeel.study(source, tmp_path)) == [6, 6 - len(kept), len(kept), 0]
    assert all(path.stat().st_mtime_ns == when for path, when in kept.items())
    assert (tmp_path / "summary.csv").read_text() == (unbroken / "summary.csv").read_text()


@pytest.mark.slow
def test_a_dead_worker_costs_one_case(source, tmp_path):
    def progress(done, total):
        if done == 1:
            threading.Timer(
                0.05, next(c for c in psutil.Process().children() if "vierendeel.worker" in c.cmdline()).kill
            ).start()

    found = vierendeel.study(source, tmp_path, jobs=1, progress=progress)
    assert counts(found) == [6, 5, 0, 1] and "died" in found["failures"][0]["reason"]
    assert vierendeel.compare(tmp_path, "ppm").statistics["ppm"]["left_out"]["failed"] == 1
    assert counts(vierendeel.study(source, tmp_path)) == [6, 0, 5, 1]
    assert counts(vierendeel.study(source, tmp_path, retry_failed=True)) == [6, 1, 5, 0]


def test_a_slow_case_is_stopped_and_recorded(cli, examples, tmp_path):
    (tmp_path / "s.toml").write_text(f'base = "{(examples / "s1.toml").as_posix()}"\n[vary]\nfy = [275]')
    status, found, _ = cli("study", "s.toml", "--out", "o", "--time-limit", 0.01, "--json")
    assert status == 1 and "time limit" in found["failures"][0]["reason"]
    assert cli("study", "s.toml", "--out", "o", "--json")[1]["solved"] == 1


def test_a_full_disk_spoils_nothing(source, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    with pytest.raises(AnalysisError, match="No space left"):
        vierendeel.study(source, tmp_path, progress=lambda done, total: done and monkeypatch.setattr(os, "fsync", full))
    assert [json.loads(path.read_text())["fe"]["status"] for path in (tmp_path / "cases").iterdir()] == ["criterion"]


def test_a_second_study_in_the_folder_is_refused(source, tmp_path):
    with FileLock(tmp_path / "study.lock"), pytest.raises(InputError, match="another study"):
        vierendeel.study(source, tmp_path)


@pytest.mark.slow
def test_dask_gives_the_same_results(source, unbroken, tmp_path):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        assert vierendeel.study(source, tmp_path, scheduler=cluster.scheduler_address, fields=True)["solved"] == 6
    assert (tmp_path / "summary.csv").read_text() == (unbroken / "summary.csv").read_text()
    assert all(vierendeel.load_result(path).has_fields for path in (tmp_path / "fields").iterdir())


def test_a_dask_scheduler_with_no_workers_or_another_release_gets_a_message(source, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(runner, "WAIT_FOR_WORKERS", 0.5)
    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as cluster:
        with pytest.raises(AnalysisError, match="no workers"):
            vierendeel.study(source, tmp_path, scheduler=cluster.scheduler_address)
        cluster.scale(1)
        cluster.wait_for_workers(1)
        monkeypatch.setattr(runner, "release", lambda: "9.9 with solver 9")
        with pytest.raises(AnalysisError, match="install the same"):
            vierendeel.study(source, tmp_path, scheduler=cluster.scheduler_address)
