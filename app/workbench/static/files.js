// Opening and saving. A beam with unsaved edits that gives way to another stays behind as a draft.

import { hasUnsavedWork } from "./derived.js";
import { endBurst, setText, settle } from "./editing.js";
import { forgetDraft, lastSession, sendDrafts } from "./keeping.js";
import { ask, Refusal, TOKEN } from "./server.js";
import { choose, state, UNEDITED, update } from "./store.js";

/** How many saves are under way. The file on the disk is not compared with the page meanwhile. */
let saving = 0;

/**
 * Make this the beam that is edited. It gets an id of its own, so that two tabs never write to one draft.
 * @param {Omit<Beam, "id">} beam
 */
function takeUp(beam) {
  update({
    beam: { ...beam, id: crypto.randomUUID() },
    ...UNEDITED,
    choices: { ...state.choices, run: null },
  });
}

/** @param {Beam} draft */
function takeOver(draft) {
  takeUp(draft);
  forgetDraft(draft.id);
}

/** @param {string} kind @param {string} name */
export async function openBeam(kind, name) {
  const { text, file, on_disk } = await ask("open", { kind, name });
  takeUp({ text, file, changes: [], opened: text, disk: on_disk === null ? null : { file, seen: text, now: text } });
}

/** @param {string} id */
export async function resumeDraft(id) {
  await sendDrafts();
  takeOver(await ask(`drafts/${id}`));
}

/** @param {State["drafts"][number]} draft */
export async function discardDraft({ id, file }) {
  if (!confirm(`Discard these unsaved edits of ${file}?`)) return;
  forgetDraft(id);
  await sendDrafts();
}

/**
 * Bring back the beam of a run, under its own file's name. If that file now holds another text, Save will ask first.
 * @param {JobInBrief} run
 */
export async function restore({ id, beam_file: file, model }) {
  const [{ text }, { on_disk }] = await Promise.all([ask(`jobs/${id}`), ask("watch", { file })]);
  takeUp({ text, file, changes: [], opened: text, disk: on_disk === text ? { file, seen: text, now: text } : null });
  choose({ model });
}

/** Open what this tab had before a reload; or the beam that was asked for; or the latest unsaved one. @param {Setup} setup */
export async function openFirst({ first, is_first_chosen }) {
  const session = lastSession();
  if (session && (session.token === TOKEN || !is_first_chosen)) {
    takeOver(session.beam);
    choose(session.choices);
  } else if (state.drafts.length && !is_first_chosen) {
    await resumeDraft(state.drafts[0].id);
  } else {
    await openBeam(...first);
  }
}

export async function listBeams() {
  update({ beams: await ask("beams") });
}

/** @param {string} file */
export function rename(file) {
  if (state.beam) update({ beam: { ...state.beam, file } });
}

/** Write the file. A text that the user has not seen is replaced only with consent. @param {Beam} beam */
async function write({ file, text, disk }) {
  const asked = { file, text, on_disk: disk?.file === file ? disk.seen : null };
  try {
    return await ask("save", asked);
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 409)) throw error;
    return confirm(`${error.message}. Replace it?`) ? await ask("save", { ...asked, overwrite: true }) : null;
  }
}

export async function save() {
  const chosen = state.beam;
  await settle();
  const { beam } = state;
  if (!beam || beam.id !== chosen?.id || beam.file !== chosen.file)
    throw new Error("Nothing was saved: another file was chosen first.");
  if (beam.changes.length) throw new Error("Nothing was saved, since the workbench does not answer.");
  endBurst();
  saving += 1;
  try {
    const found = await write(beam);
    if (!found || state.beam?.id !== beam.id) return;
    const disk = { file: beam.file, seen: found.on_disk, now: found.on_disk };
    const text = state.beam.text === beam.text ? found.on_disk : state.beam.text;
    update({ beam: { ...state.beam, text, disk }, beams: found.beams });
  } finally {
    saving -= 1;
  }
}

/**
 * Take note of the text that the beam's file now has. A beam with no unsaved edits follows its file.
 * @param {Beam["disk"]} asked what was known of the file when its text was asked for
 * @param {string | null} now
 */
export function noteDisk(asked, now) {
  const { beam } = state;
  if (saving || !beam?.disk || beam.disk !== asked || beam.disk.now === now) return;
  if (now === null || (hasUnsavedWork(beam) && beam.text !== now) || beam.changes.length) {
    update({ beam: { ...beam, disk: { ...beam.disk, now } } });
    return;
  }
  const { file } = beam.disk;
  setText(now);
  const notice = `${file} was changed by another program, and has been read again. Undo brings back the text before.`;
  update({ beam: { ...beam, text: now, disk: { file, seen: now, now } }, notice });
}
