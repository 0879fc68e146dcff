// Keeping unsaved work. The server stores each unsaved beam as a draft, so it outlives the page and the server.
// A draft waits in the browser's own storage until the server has it.

import { hasUnsavedWork } from "./derived.js";
import { ask, oneAtATime, Refusal, TOKEN } from "./server.js";
import { state, subscribe } from "./store.js";

const FOLDER = `vierendeel ${document.documentElement.dataset.folder}`;
const WAITING = `${FOLDER} draft `;

/** Whether the browser has refused to store the last edit, for lack of room. */
let isUnkept = false;

/** @param {Storage} storage @param {string} key @param {unknown} value */
function put(storage, key, value) {
  try {
    storage.setItem(key, JSON.stringify(value));
  } catch {
    isUnkept = true;
  }
}

/** @param {string} id */
export function forgetDraft(id) {
  put(localStorage, WAITING + id, null);
}

const waitingKeys = () => Object.keys(localStorage).filter((key) => key.startsWith(WAITING));

/** Hand the waiting drafts to the server. Those that are to be forgotten go last, once their successors are safe. */
export const sendDrafts = oneAtATime(async () => {
  const waiting = waitingKeys().map((key) => ({ key, stored: localStorage.getItem(key) ?? "null" }));
  waiting.sort((a, b) => Number(a.stored === "null") - Number(b.stored === "null"));
  for (const { key, stored } of waiting) {
    try {
      await ask("keep", { id: key.slice(WAITING.length), draft: JSON.parse(stored) });
    } catch (error) {
      isUnkept ||= error instanceof Refusal;
      return;
    }
    if (localStorage.getItem(key) === stored) localStorage.removeItem(key);
  }
});

/** What this tab was showing before it was reloaded. @returns {{beam: Beam, choices: Choices, token: string} | null} */
export const lastSession = () => JSON.parse(sessionStorage.getItem(FOLDER) ?? "null");

/** Keep every edit from now on. The user is asked before leaving only if the server may never get one. */
export function keepEdits() {
  subscribe((before) => {
    const { beam, choices } = state;
    if (beam && beam !== before.beam) {
      isUnkept = false;
      if (hasUnsavedWork(beam)) put(localStorage, WAITING + beam.id, { ...beam, changed: Date.now() });
      else if (before.beam?.id === beam.id && hasUnsavedWork(before.beam)) forgetDraft(beam.id);
    }
    if (beam && (beam !== before.beam || choices !== before.choices)) {
      put(sessionStorage, FOLDER, { beam, choices, token: TOKEN });
    }
  });
  addEventListener("beforeunload", (event) => {
    const isAtRisk = isUnkept || state.link !== "up" || !state.setup?.is_lasting;
    if (isAtRisk && state.beam && hasUnsavedWork(state.beam)) event.preventDefault();
  });
}
