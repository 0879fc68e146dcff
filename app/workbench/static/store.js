// The one store of the page. Every view is drawn from it, and only `update` changes it.

/** The part of the state that starts afresh with each beam. */
export const UNEDITED = {
  past: [],
  future: [],
  burst: null,
  typing: null,
  lastKey: null,
  preview: null,
  drawn: null,
  isDataNewer: false,
};

/** @type {State} */
export let state = {
  setup: null,
  link: "up",
  notice: null,
  beam: null,
  ...UNEDITED,
  jobs: [],
  details: {},
  drafts: [],
  beams: {},
  choices: {
    model: "shell",
    follows: false,
    side: "form",
    tab: "beam",
    run: null,
    field: "von_mises",
    level: "envelope",
  },
};

/** @type {((before: State) => void)[]} */
const listeners = [];

/** @param {(before: State) => void} listener */
export function subscribe(listener) {
  listeners.push(listener);
}

/** @param {Partial<State>} changed */
export function update(changed) {
  const before = state;
  state = { ...state, ...changed };
  for (const listener of listeners) listener(before);
}

/** @param {Partial<Choices>} changed */
export function choose(changed) {
  update({ choices: { ...state.choices, ...changed } });
}

/**
 * Wrap an action of the user's, so that the user is told if it fails.
 * @template {unknown[]} Arguments
 * @param {(...given: Arguments) => unknown} action
 */
export function told(action) {
  return async (/** @type {Arguments} */ ...given) => {
    try {
      update({ notice: null });
      await action(...given);
    } catch (error) {
      update({ notice: /** @type {Error} */ (error).message });
    }
  };
}
