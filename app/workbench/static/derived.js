// What follows from the state. Nothing here is stored, so none of it can fall out of step.

import { withChanges } from "./contents.js";

/** @param {JobInBrief} job */
export const isGoing = (job) => job.status === "starting" || job.status === "running";

/** Whether the file on the disk holds just what the page shows. @param {Beam} beam */
export function isSaved({ text, changes, file, disk }) {
  return !changes.length && disk?.file === file && disk.now === text;
}

/** Whether the beam has edits that exist nowhere else. @param {Beam} beam */
export function hasUnsavedWork({ text, changes, opened, disk }) {
  return changes.length > 0 || text !== (disk ? disk.now : opened);
}

/**
 * The preview, if it is of exactly the present text, file and data.
 * @param {State} state
 */
export function currentPreview({ beam, preview, isDataNewer }) {
  if (!beam || !preview || isDataNewer || beam.changes.length) return null;
  return preview.text === beam.text && preview.file === beam.file ? preview : null;
}

/**
 * What the form shows: the file's tables, with the edits that are on their way.
 * @param {State} state
 */
export function formContents({ beam, preview }) {
  return beam && preview?.contents ? withChanges(preview.contents, beam.changes) : null;
}

/**
 * Whether a job was made from the present beam, with the present choice of model.
 * @param {State} state
 * @param {JobInBrief} job
 */
export function isCurrent(state, job) {
  return job.identity === currentPreview(state)?.identity && job.model === state.choices.model;
}

/** @param {State} state @param {JobInBrief["kind"]} kind */
export const jobsOf = (state, kind) => state.jobs.filter((job) => job.kind === kind);

/**
 * The latest run of the present beam. One that was cancelled does not hide an earlier answer.
 * @param {State} state
 */
export function currentRun(state) {
  const own = jobsOf(state, "run").filter((run) => isCurrent(state, run));
  return own.findLast((run) => run.status === "done" || isGoing(run)) ?? own.at(-1);
}

/**
 * The run whose curve and model are shown: the chosen one, or the present beam's, or the last of this file.
 * @param {State} state
 */
export function shownRun(state) {
  const runs = jobsOf(state, "run");
  const chosen = runs.find((run) => run.id === state.choices.run);
  const ofThisFile = runs.filter((run) => run.beam_file === state.beam?.file);
  return chosen ?? currentRun(state) ?? ofThisFile.findLast((run) => run.status === "done" || isGoing(run));
}

/**
 * A job's figures, once they have been fetched.
 * @param {State} state
 * @param {JobInBrief | undefined} job
 * @returns {Job | undefined}
 */
export const detailsOf = (state, job) => job && state.details[job.id];

/**
 * The answer for the present beam: that of its run if it has one, and else that of the design code alone.
 * @param {State} state
 */
export function currentAnswer(state) {
  const run = detailsOf(state, currentRun(state));
  if (run?.status === "done" && run.answer) return { answer: run.answer, run };
  const answer = currentPreview(state)?.answer;
  return answer ? { answer, run: null } : null;
}

/**
 * The latest map that holds for the drawn beam, with the opening that it is of.
 * @param {State} state
 */
export function currentMap(state) {
  const { sketch, zones } = state.drawn ?? {};
  for (const job of jobsOf(state, "map").toReversed()) {
    const opening = sketch?.openings.find((row) => zones?.[row.index] === job.zone);
    if (opening && job.model === state.choices.model && job.status !== "cancelled") return { job, opening };
  }
  return null;
}
