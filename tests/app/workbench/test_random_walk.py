"""A seeded random walk through the workbench, in a real browser, beside a model of what its user has done.

Each edit leaves a mark that is unique, so the model knows what must still be there. After every action:

- the beam has every mark that was typed into it and not undone, and each beam that gave way with unsaved edits is in
  the list of unsaved work, whole;
- no file has been written but the one that was chosen;
- a run that is shown as current was made from exactly the text, the file, the data and the model that are shown.
"""

import json
import random
import tomllib
from collections import Counter

import pytest
from playwright.sync_api import expect

FILES = ("a.toml", "b.toml", "lab/c.toml")
COUPON = "strain,stress (MPa)\n0,0\n0.001,200\n0.0018,360\n0.01,362\n0.02,365\n0.05,420\n0.1,{}\n"
SHOWN = """async () => {
    const { state } = await import(document.scripts[0].src.replace("page.js", "store.js"));
    const runOf = (selector) => Number(document.querySelector(selector)?.dataset.run) || null;
    return {
        text: state.beam.text,
        is_waiting: state.beam.changes.length > 0,
        file: document.getElementById("file").value,
        model: document.getElementById("model").value,
        is_saved: document.getElementById("saved").textContent === "Saved",
        current: ["#verdict", "#result:not(.of-another)", "#fe:not(.stale)"].map(runOf).filter(Boolean),
    };
}"""


class Walk:
    WEIGHTS = (
        ("edit_in_form", 14),
        ("edit_in_text", 10),
        ("drag", 7),
        ("undo", 8),
        ("open", 8),
        ("resume", 4),
        ("save", 8),
        ("run", 9),
        ("cancel", 1),
        ("restore", 6),
        ("look_around", 8),
        ("reload", 4),
        ("restart", 1),
        ("change_file", 4),
        ("change_data", 2),
    )

    def __init__(self, user, text, seed):
        self.user, self.random, self.count = user, random.Random(seed), 0
        (user.folder / "lab").mkdir()
        self.files = {name: text.replace("B1", f"Beam {name}") for name in FILES}
        self.files[FILES[2]] = self.files[FILES[2]].replace('fy = "S355"', 'coupon = "coupon.csv"')
        for name, own in self.files.items():
            (user.folder / name).write_text(own)
        self.change_data()
        self.runs = {}  # by number: the text, the file, the data and the model
        self.set_aside = []  # the unsaved texts that have given way
        self.seen = Counter()
        user["model"].select_option("plane")
        user.open(FILES[0])
        self._begin_with(FILES[0], self.files[FILES[0]])

    def _begin_with(self, file, text):
        self.file, self.text, self.marks, self.undoable = file, text, [], []
        self.base = text  # with which it has no unsaved work

    def _mark(self):
        self.count += 1
        return f"m{self.count}z"

    def _shown(self):
        return self.user.page.evaluate(SHOWN)

    def _edited(self, mark=None):
        """Sometimes the next action comes before the server has answered."""
        self.undoable.append((self.text, list(self.marks)))
        self.marks += [mark] if mark else []
        self.text = None

    def _settled_text(self):
        self.user.wait()
        self.text = self._shown()["text"]
        return self.text

    def _give_way(self):
        """Note what must be in the list of unsaved work once another beam has been opened."""
        if self.marks and self.text != self.base:
            self.set_aside.append((self.file, self.text, list(self.marks)))

    def _data(self):
        return self.coupon if self.file == FILES[2] else None

    def edit_in_form(self):
        self.user["show-form"].click()
        self.user["key:name"].click()
        self.user.press("End")
        self.user.page.keyboard.type(mark := self._mark())
        self._edited(mark)

    def edit_in_text(self):
        self.user.type_at_end("")
        self.user.press("ArrowUp", "End")
        self.user.page.keyboard.type(f"#{(mark := self._mark())}")
        self._edited(mark)
        self.undoable.clear()  # a slow machine may pause within the word, and so make two steps of it

    def drag(self):
        before = self._settled_text()
        x = tomllib.loads(before)["openings"][0]["x"]
        self.user.drag("Opening 1", self.random.randint(10, 40) * (-1 if x > 2500 else 1))
        self._edited()
        assert self._settled_text() != before

    def undo(self):
        if not self.undoable:
            return
        text, self.marks = self.undoable.pop()
        undone = self._shown()
        self.user["undo"].click()
        assert text in (None, self._settled_text())
        if self.random.random() < 0.3 and not undone["is_waiting"]:
            self.user["redo"].click()
            assert self._settled_text() == undone["text"]
            self.user["undo"].click()
            self._settled_text()

    def open(self):
        self._give_way()
        self.user.open(file := self.random.choice(FILES))
        self._begin_with(file, self.files[file])

    def _drafts(self):
        self.user["open"].click()
        count = len(self.set_aside)
        if count:
            expect(self.user.page.locator(".draft").nth(count - 1)).to_be_visible()

    def resume(self):
        if not self.set_aside:
            return
        self._drafts()
        self._give_way()
        with self.user.page.expect_response("**/api/drafts/*") as response:
            self.user.page.locator(".draft").first.click()
        draft = response.value.json()
        expect(self.user.page.locator("dialog")).to_be_hidden()
        self.user.page.wait_for_timeout(100)
        own = [each for each in self.set_aside if self._holds(draft, each)][-1:]
        self._begin_with(draft["file"], None)
        self.base = "unsaved"
        for each in own:
            self.set_aside.remove(each)
            self.marks = each[2]

    def save(self):
        self.user.save()
        self.files[self.file] = self.base = self._settled_text()

    def run(self):
        with self.user.page.expect_response("**/api/run") as response:
            self.user["run"].click()
        self.runs[response.value.json()["number"]] = (self._settled_text(), self.file, self._data(), "plane")
        if self.random.random() < 0.5:
            self.user.wait_for_answer()

    def cancel(self):
        self.edit_in_form()
        with self.user.page.expect_response("**/api/run") as response:
            self.user["run"].click()
        self.runs[response.value.json()["number"]] = (self._settled_text(), self.file, self._data(), "plane")
        self.user["cancel"].click(force=True)

    def restore(self):
        kept = [job["number"] for job in self.user.server.ask("watch", file="")["jobs"] if job["kind"] == "run"]
        if not kept:
            return
        number = self.random.choice(kept[-5:])
        self._give_way()
        self.user["show-runs"].click()
        panel = self.user["runs"].element_handle()
        self.user.page.get_by_label(f"Restore run {number}", exact=True).click()
        panel.wait_for_element_state("hidden")  # the panel is that of the beam before
        self._begin_with(self.runs[number][1], self.runs[number][0])

    def look_around(self):
        self.user[f"show-{self.random.choice(['beam', 'model', 'results', 'runs'])}"].click()
        if self.user["runs"].count() and (shows := self.user["runs"].get_by_text("Show", exact=True)).count():
            shows.nth(self.random.randrange(min(shows.count(), 3))).click()

    def reload(self):
        self.user.reload()
        self.undoable.clear()

    def restart(self):
        """With an edit while the server is stopped, and then a new tab."""
        self._settled_text()
        self.user.server.stop()
        self.edit_in_form()
        self.user.server.start()
        old = self.user.page
        self.user = type(self.user)(old.context.new_page(), self.user.server)
        old.close()
        self.user.arrive()
        self.user["model"].select_option("plane")
        self.undoable.clear()

    def change_file(self):
        file = self.random.choice(FILES)
        follows = file == self.file and self._settled_text() == self.files[file] and self._shown()["is_saved"]
        self.files[file] += f"# {self._mark()}\n"
        (self.user.folder / file).write_text(self.files[file])
        if follows:
            expect(self.user["notice"]).to_contain_text("changed by another program")
            self.user["notice"].get_by_text("Dismiss").click()
            self._begin_with(file, self.files[file])
        elif file == self.file:
            expect(self.user["saved"]).to_have_text("Not saved")
            self.user.page.wait_for_timeout(1000)

    def change_data(self):
        self.count += 1
        self.coupon = COUPON.format(470 + self.count / 100)
        (self.user.folder / "lab/coupon.csv").write_text(self.coupon)
        if getattr(self, "file", None) == FILES[2]:  # the page looks at the disk about once a second
            expect(self.user.page.locator("#verdict[data-run], #fe[data-run]:not(.stale)")).to_have_count(0)

    @staticmethod
    def _holds(draft, set_aside):
        file, text, marks = set_aside
        whole = json.dumps([draft["text"], draft["changes"]])
        return draft["file"] == file and all(mark in whole for mark in marks) and text in (None, draft["text"])

    def check(self):
        on_disk = {path.relative_to(self.user.folder).as_posix(): path for path in self.user.folder.rglob("*.toml")}
        assert {name: path.read_text() for name, path in on_disk.items()} == self.files

        is_hasty = self.random.random() < 0.4
        if not is_hasty:
            self.user.wait()
        shown = self._shown()
        assert shown["file"] == self.file
        for number in shown["current"]:
            self.seen["current answers"] += 1
            assert not shown["is_waiting"]
            assert self.runs[number] == (shown["text"], shown["file"], self._data(), shown["model"])
        if shown["is_saved"]:
            assert shown["text"] == self.files[self.file]
        if not is_hasty:
            assert self.text in (None, shown["text"])
            assert [mark for mark in self.marks if mark not in shown["text"]] == []
            self.text = shown["text"]

    def check_unsaved_work(self):
        self._drafts()
        self.user.press("Escape")
        listed = self.user.server.ask("watch", file="")["drafts"]
        drafts = [self.user.server.ask(f"drafts/{each['id']}") for each in listed]
        assert [each for each in self.set_aside if not any(self._holds(draft, each) for draft in drafts)] == []
        self.seen["unsaved beams"] += len(self.set_aside)

    def go(self, actions):
        names, weights = zip(*self.WEIGHTS)
        done = []
        for step in range(1, actions + 1):
            done.append(self.random.choices(names, weights)[0])
            try:
                getattr(self, done[-1])()
                self.check()
                if step % 25 == 0:
                    self.check_unsaved_work()
            except Exception as error:
                error.add_note(f"At action {step}, after {', '.join(done[-8:])}")
                raise
        return Counter(done)


@pytest.mark.slow
def test_five_hundred_actions(user, steel_beam):
    user.page.context.set_default_timeout(20_000)
    walk = Walk(user, steel_beam, seed=43)
    done = walk.go(500)
    assert set(done) == {name for name, _ in Walk.WEIGHTS}
    assert walk.seen["current answers"] > 30 and walk.seen["unsaved beams"] > 10
