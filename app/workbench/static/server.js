// Requests to the workbench's server.

import { state, update } from "./store.js";

export const TOKEN = new URLSearchParams(location.search).get("token");

/** The server has answered, and will not do it. */
export class Refusal extends Error {
  /** @param {string} message @param {number} status */
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/** @param {State["link"]} link */
function noteLink(link) {
  if (state.link !== link) update({ link });
}

/**
 * GET a path, or POST it a body.
 * @param {string} path
 * @param {object} [body]
 */
export async function ask(path, body) {
  const sent = body ? { method: "POST", body: JSON.stringify(body) } : {};
  let response;
  let found;
  try {
    response = await fetch(`/api/${path}`, { ...sent, headers: { Authorization: `Bearer ${TOKEN}` } });
    found = await response.json();
  } catch {
    noteLink("down");
    throw new Error("That cannot be done while the workbench is stopped.");
  }
  if (response.headers.has("WWW-Authenticate")) {
    noteLink("restarted");
    throw new Error("That cannot be done from this page, since the workbench has been restarted.");
  }
  noteLink("up");
  if (!response.ok) throw new Refusal(found.error, response.status);
  return found;
}

/** The address from which one of a job's files is downloaded. @param {number} id @param {string} name */
export const addressOf = (id, name) => `/api/jobs/${id}/${name}?token=${TOKEN}`;

/**
 * Make a job that never runs twice at once. A call during a run makes it run once more, and waits for that.
 * @param {() => Promise<void>} work
 */
export function oneAtATime(work) {
  /** @type {Promise<void> | null} */
  let going = null;
  let isDue = false;
  async function runWhileDue() {
    try {
      while (isDue) {
        isDue = false;
        await work();
      }
    } finally {
      going = null;
    }
  }
  return () => {
    isDue = true;
    going ??= Promise.resolve().then(runWhileDue);
    return going;
  };
}
