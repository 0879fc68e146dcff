// Editing the beam. The beam is the text of its file: the form and the drawing ask the server to change that text.

import { currentPreview } from "./derived.js";
import { ask, oneAtATime, Refusal } from "./server.js";
import { state, subscribe, update } from "./store.js";

const MOST_UNDONE = 500;

/** @param {Version} version @returns {Version} */
const versionOf = ({ text, changes }) => ({ text, changes });

/**
 * Return what an edit adds to the history. Edits that follow one another in one `place` are undone as one.
 * @param {Beam} beam
 * @param {string | null} place
 * @returns {Partial<State>}
 */
function remembered(beam, place) {
  if (place && state.burst?.place === place) return {};
  const burst = place ? { place, text: beam.changes.length ? null : beam.text } : null;
  return { past: [...state.past.slice(1 - MOST_UNDONE), versionOf(beam)], future: [], burst };
}

/**
 * Change some keys of the beam.
 * @param {Change[]} changes
 * @param {string | null} place
 * @param {State["typing"]} typing
 */
export function change(changes, place = null, typing = null) {
  const { beam } = state;
  if (!beam) return;
  const history = remembered(beam, place);
  const base = typing ? (history.burst ?? state.burst)?.text : null;
  const edited = { ...beam, changes: [...beam.changes, ...changes.map((each) => (base ? { ...each, base } : each))] };
  update({ ...history, beam: edited, typing, lastKey: changes[0].path.join(".") });
}

/** @param {Change} change @returns {Change} */
const withoutBase = ({ base: _, ...change }) => change;

/** @param {string} text @param {string | null} place */
export function setText(text, place = null) {
  const { beam } = state;
  if (!beam) return;
  const edited = { ...beam, text, changes: beam.changes.map(withoutBase) };
  update({ ...remembered(beam, place), beam: edited, typing: null, lastKey: null });
}

/** The next edit is undone on its own. */
export function endBurst() {
  if (state.burst || state.typing) update({ burst: null, typing: null });
}

/** @param {"past" | "future"} from @param {"past" | "future"} to */
function travel(from, to) {
  const { beam } = state;
  const version = state[from].at(-1);
  if (!beam || !version) return;
  const history = { [from]: state[from].slice(0, -1), [to]: [...state[to], versionOf(beam)] };
  update({ ...history, beam: { ...beam, ...version }, burst: null, typing: null, lastKey: null });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");

/**
 * Return the text and the changes to send.
 * What is typed in a field is written into the text as it was before the typing began. So a key that is emptied on the
 * way to another value keeps its line and its comment.
 * @param {Beam} beam
 * @returns {Version}
 */
function toSend({ text, changes }) {
  const isTypedOver = (/** @type {Change} */ each, /** @type {number} */ i) => {
    const next = changes[i + 1];
    return `${each.path}` === `${next?.path}` && (next.typed ?? next.text) !== undefined;
  };
  return {
    text: changes[0]?.base ?? text,
    changes: changes.filter((each, i) => !isTypedOver(each, i)).map(withoutBase),
  };
}

/**
 * Return the changes that were made after these were sent, or null if the beam has been replaced or undone since.
 * @param {Beam} sent
 */
function changesSince(sent) {
  const { beam } = state;
  const isSame = beam?.id === sent.id && beam.text === sent.text && beam.file === sent.file;
  return isSame && sent.changes.every((each, i) => beam.changes[i] === each)
    ? beam.changes.slice(sent.changes.length)
    : null;
}

async function fetchPreview() {
  const sent = state.beam;
  if (!sent || currentPreview(state)) return;
  /** @type {Preview} */
  let preview;
  try {
    preview = await ask("edit", { ...toSend(sent), file: sent.file });
  } catch (error) {
    if (error instanceof Refusal) takeRefusal(sent, error.message);
    return;
  }
  const changes = changesSince(sent);
  if (!changes || !state.beam) return;
  const drawn = preview.sketch ? preview : state.drawn;
  update({ beam: { ...state.beam, text: preview.text, changes }, preview, drawn, isDataNewer: false });
}

/** @param {Beam} sent @param {string} cause */
function takeRefusal(sent, cause) {
  const changes = changesSince(sent);
  if (!changes || !state.beam) return;
  if (sent.changes.length) {
    const edits = sent.changes.map(({ path, typed, text }) =>
      [path.join("."), typed ?? text].filter(Boolean).join(" = "),
    );
    const notice = `This was not written into the text: ${edits.at(-1)}. The cause: ${cause}.`;
    update({ beam: { ...state.beam, changes }, notice, burst: null, typing: null });
  } else {
    update({ preview: { text: sent.text, file: sent.file, problems: [["", cause]] }, isDataNewer: false });
  }
}

/** Bring the text and the preview up to date with the edits, if the server can be reached. */
export const settle = oneAtATime(fetchPreview);

/** Keep the preview up to date from now on. */
export function followEdits() {
  subscribe((before) => {
    const isDue = state.beam !== before.beam || state.isDataNewer !== before.isDataNewer || state.link !== before.link;
    if (isDue && state.link === "up" && !currentPreview(state)) settle();
  });
}
