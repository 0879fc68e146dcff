// The beam is the text of its file. The form and the drawing ask for changes to that text, and show what comes back.

// `opened` is the text that it began as, `choice` where that came from, and `seen` the last preview.
const beam = { text: "", onDisk: null, diskFile: null, opened: "", choice: "", seen: null };
const edits = { changes: [], due: false, going: null, undone: [], last: null };
const onPreview = [], onChange = [];
const fileName = () => byId("file").value.trim();

// Null from an edit until its answer is in, so that nothing looks current in between.
const signature = () => edits.going ? null : beam.seen?.signature ?? null;
const isSaved = text => text === beam.onDisk && fileName() === beam.diskFile;
const hasUnsavedEdits = () => beam.text !== (beam.onDisk ?? beam.opened);

function showState() {
  document.body.classList.toggle("waiting", Boolean(edits.going));
  byId("saved").textContent = isSaved(beam.text) ? "Saved" : "Not saved";
  byId("undo").disabled = !edits.undone.length;
  onChange.forEach(show => show());
  sessionStorage.setItem(TOKEN, JSON.stringify({ ...beam, seen: null, file: fileName() }));
}

async function sendEdits() {
  while (edits.due) {
    edits.due = false;
    const text = beam.text, changes = edits.changes.splice(0);
    const found = await ask("edit", { text, file: fileName(), changes })
      .catch(error => ({ text, problems: [["", error.message]], contents: beam.seen?.contents, refused: true }));
    if (beam.text !== text) continue;  // typed over, or replaced, in the meantime
    beam.seen = found;
    beam.text = found.text;
    if (byId("text").value !== found.text) byId("text").value = found.text;
    if (!edits.due) onPreview.forEach(show => show(found));
  }
}

function refresh() {
  edits.due = true;
  edits.going ??= sendEdits().finally(() => { edits.going = null; showState(); });
  showState();
  return edits.going;
}

// Edits that follow one another in one place are undone as one.
function remember(place) {
  if (!place || place !== edits.last) edits.undone.push(beam.text);
  edits.last = place;
}

function change(changes, place) {
  remember(place);
  edits.changes.push(...changes);
  return refresh();
}

function setText(text) {
  edits.changes.length = 0;
  beam.text = text;
  if (byId("text").value !== text) byId("text").value = text;
  return refresh();
}

function undo() {
  edits.last = null;
  setText(edits.undone.pop());
}

async function validBeam() {
  await edits.going;
  if (!signature()) throw new Error("Mend the beam first: what is wrong is listed above the drawing.");
  return { text: beam.text, file: fileName(), model: byId("model").value };
}

function listBeams(beams) {
  const titles = { example: "Examples", file: "Files in this folder", test: "Tested and published beams" };
  replace("beams", Object.entries(beams).filter(([, names]) => names.length).map(([kind, names]) =>
    html("optgroup", { label: titles[kind] }, names.map(name => option(`${kind}:${name}`, kind === "example" ? name.replaceAll("-", " ") : name)))));
  byId("beams").value = beam.choice;
}

async function openBeam(kind, name) {
  if (hasUnsavedEdits() && !confirm("Your edits are not saved. Open another beam all the same?")) return;
  const { text, file, on_disk } = await ask("open", { kind, name });
  Object.assign(beam, { opened: text, onDisk: on_disk, diskFile: file, choice: `${kind}:${name}` });
  Object.assign(edits, { undone: [], last: null });
  byId("form").disabled = true;  // it still shows the beam before
  byId("file").value = file;
  byId("beams").value = beam.choice;
  await setText(text);
}

async function save() {
  await edits.going;
  const asked = { file: fileName(), text: beam.text, on_disk: fileName() === beam.diskFile ? beam.onDisk : null };
  const found = await ask("save", asked).catch(error => {
    if (error.status !== 409) throw error;
    return confirm(`${error.message}. Replace it?`) && ask("save", { ...asked, overwrite: true });
  });
  if (!found) return;
  Object.assign(beam, { onDisk: asked.text, diskFile: asked.file, choice: `file:${asked.file}` });
  listBeams(found.beams);
  showState();
}
