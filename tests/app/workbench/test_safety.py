"""In a real browser: no work is lost, and the page shows nothing that is not so."""

import os
import re
import shutil

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow
SOLVING = 180_000
SLOW_MESH = "mesh_size = 4\n"  # with which a run lasts until it is cancelled


def test_a_restored_run_comes_back_under_its_own_file(user, steel_beam, examples):
    shutil.copytree(examples / "paper", user.folder / "lab")
    tested = (user.folder / "lab/cb1.toml").read_text()
    user.open("lab/cb1.toml")
    user.run("shell")
    user["show-runs"].click()
    user.page.get_by_label("Pin run 1").click()
    user.write_and_open("other.toml", steel_beam)
    expect(user["fe"]).not_to_contain_text("Applied load")

    user.page.get_by_label("Restore run 1").click()
    expect(user["file"]).to_have_value("lab/cb1.toml")
    user.wait_for_answer()  # so it has found its data
    user.save()
    assert (user.folder / "other.toml").read_text() == steel_beam
    assert (user.folder / "lab/cb1.toml").read_text() == tested and not user.questions

    # The same run, when its test's record has changed
    logger = user.folder / "lab/logger.csv"
    logger.write_bytes(logger.read_bytes() + b"\n")
    expect(user["fe"]).to_contain_text("Out of date")
    expect(user["outcome"]).to_contain_text("the code's check alone")
    user["show-results"].click()
    expect(user["results"]).not_to_contain_text("The test carried")


def test_a_field_that_looks_empty_is_empty_in_the_text(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    user.type("key:openings.0.eccentricity", "50")
    user.wait()
    user.press("Backspace", "Backspace", "Tab")
    assert user.text() == steel_beam

    user["key:loads.0.value"].click()
    user.press("End", "Backspace", "Backspace")
    expect(user["problems"]).to_contain_text("loads.0.value: is required")
    user.press("Control+s")
    expect(user["saved"]).to_have_text("Saved")
    assert "value" not in (user.folder / "b.toml").read_text()


def test_undo_takes_back_a_typo_and_redo_brings_it_again(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    tables = "\n[[braces]]\nx = 2000\n\n[[braces]]\nx = 4000"
    user.type_at_end(tables)
    user.save()
    user.page.keyboard.type("qq")
    expect(user["problems"]).to_contain_text("not valid TOML")
    user["undo"].click()
    assert user.text() == steel_beam + tables
    expect(user["saved"]).to_have_text("Saved")
    user.press("Control+y")
    assert user.text() == steel_beam + tables + "qq"
    user.press("Control+z", "Control+z")
    assert user.text() == steel_beam + tables.removesuffix(" 4000")


def test_a_file_that_another_program_changes(user, steel_beam):
    path = user.folder / "b.toml"
    user.write_and_open(path.name, steel_beam)
    path.write_text(steel_beam.replace("6 m", "7 m"))
    user.reload()
    expect(user["key:span"]).to_have_value("7")

    user.type("key:name", "Mine")
    path.write_text(steel_beam.replace("6 m", "8 m"))
    expect(user["on-disk"]).to_contain_text("changed by another program")
    expect(user["saved"]).to_have_text("Not saved")
    user.agrees = False
    with user.page.expect_event("dialog"):
        user.press("Control+s")
    assert "8 m" in path.read_text() and "Mine" in user.text()


def test_edits_outlive_a_server_that_is_stopped(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    user.run()
    user.server.stop()
    user.type("key:span", "7")
    expect(user["saved"]).to_have_text("Not saved")
    expect(user["verdict"]).to_contain_text("Not checked")
    expect(user["fe"]).to_contain_text("Out of date")
    user.press("Tab")
    expect(user["key:span"]).to_have_value("7")

    user.server.start()
    expect(user["link"]).to_contain_text("restarted")
    again = type(user)(user.page.context.new_page(), user.server)  # as `serve` opens a new tab
    user.page.close()
    again.arrive()
    assert again.text() == steel_beam.replace("6 m", "7 m") and (user.folder / "b.toml").read_text() == steel_beam
    again["show-runs"].click()
    again.page.get_by_label("Show run 1").click()
    expect(again["caption"]).to_contain_text("B1: load factor")
    expect(again["result"]).to_contain_text("Out of date")


def test_unsaved_work_stays_when_another_beam_is_opened(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    user.type("key:name", "Mine")
    user.write_and_open("faulty.toml", steel_beam.replace("height = 250", "height = 900"))
    expect(user["problems"]).to_contain_text("cuts the bottom flange")
    expect(user["drawing"]).to_have_count(0)  # so the beam before cannot be dragged
    user["open"].click()
    user["drafts"].get_by_text("b.toml").click()
    expect(user["key:name"]).to_have_value("Mine")
    user.save()
    assert (user.folder / "b.toml").read_text() == steel_beam.replace("B1", "Mine")


@pytest.mark.skipif(os.name != "posix", reason="it needs links and modes")
def test_saving_leaves_a_file_what_it_was(user, steel_beam):
    real, link = user.folder / "real.toml", user.folder / "link.toml"
    real.write_bytes(steel_beam.replace("\n", "\r\n").encode())
    real.chmod(0o640)
    link.symlink_to(real.name)
    user.open(link.name)
    user.type("key:name", "B2")
    user.save()
    assert link.is_symlink() and real.stat().st_mode & 0o777 == 0o640
    assert real.read_bytes() == steel_beam.replace("B1", "B2").replace("\n", "\r\n").encode()
    real.chmod(0o440)
    user.type("key:name", "B3")
    user.press("Control+s")
    expect(user["notice"]).to_contain_text("read-only")
    expect(user["saved"]).to_have_text("Not saved")


def test_a_run_and_a_study_go_on_through_a_reload(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    user["model"].select_option("plane")
    user["show-study"].click()
    user.type("study-cases", "2")
    user["study-run"].click()
    user.start_run()
    user.reload()
    expect(user["model"]).to_have_value("plane")
    user.wait_for_answer()
    expect(user["study-status"]).to_have_text("2 of 2 cases", timeout=SOLVING)
    expect(user["study-plot"].locator(".legend")).to_contain_text("p355")


def test_an_old_run_shows_its_own_model_after_many_others(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    user.run()
    user.write_and_open("c.toml", steel_beam.replace("B1", "C1"))
    user.run()
    for _ in range(9):
        job = user.server.ask("run", text=steel_beam + SLOW_MESH, file="b.toml", model="shell")
        user.server.ask("cancel", id=job["id"])
    user["show-runs"].click()
    user.page.get_by_label("Show run 1", exact=True).click()
    expect(user["caption"]).to_contain_text("B1: load factor")
    expect(user["result"]).to_have_class(re.compile("of-another"))
    expect(user["verdict"]).to_have_attribute("data-run", "2")


def test_each_code_shows_its_worst_combination_and_a_failure_is_red(user, examples):
    text = (examples / "roof.toml").read_text()
    user.write_and_open("roof.toml", text)
    cases = re.findall(r'case = "(\w+)"', text)
    user.type(f"key:loads.{cases.index('snow')}.value", "10.3")
    user.type(f"key:loads.{cases.index('wind')}.value", "-5.4")
    user.wait()
    expect(user["code:aisc-dg31"]).to_contain_text("gravity")
    assert float(user["utilisation:aisc-dg31"].inner_text()) > 1
    expect(user["code:aisc-dg2"]).to_contain_text("Out of range")
    for code in ("aisc-dg31", "aisc-dg2"):
        fails = float(user[f"utilisation:{code}"].inner_text()) > 1
        assert ("fail" in user[f"code:{code}"].get_attribute("class")) == fails

    user.open("A steel beam", "example")  # whose rectangle is outside the range of Design Guide 31, and fails by it
    expect(user["name"]).to_contain_text("A steel beam")
    expect(user["code:aisc-dg31"]).to_contain_text("Out of range")
    expect(user["utilisation:aisc-dg31"]).to_have_css("color", "rgb(179, 38, 30)")


def test_a_run_does_not_disturb_a_buckling_mode_and_can_be_cancelled(user, steel_beam):
    user.write_and_open("b.toml", steel_beam)
    user.run("shell")
    with user.page.expect_response("**/api/modes"):
        user["mode"].select_option("1")
    user.type_at_end(SLOW_MESH)
    user.start_run()
    user["cancel"].click()
    expect(user["outcome"]).to_contain_text("was cancelled")
    jobs = [user.server.until(job) for job in user.server.ask("watch", file="b.toml")["jobs"]]
    assert [(job["status"], job.get("error")) for job in jobs] == [("done", None), ("done", None), ("cancelled", None)]
    expect(user["notice"]).to_have_count(0)
