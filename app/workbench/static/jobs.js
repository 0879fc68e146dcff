// Starting and following the analyses. The server has the only list of them, and the page asks for it again and again.

import { currentMap, currentPreview, currentRun, isGoing, jobsOf, shownRun } from "./derived.js";
import { settle } from "./editing.js";
import { noteDisk } from "./files.js";
import { sendDrafts } from "./keeping.js";
import { ask, oneAtATime } from "./server.js";
import { choose, state, subscribe, told, update } from "./store.js";

const WHILE_SOLVING = 200; // ms between two looks at the server
const WHILE_IDLE = 700;
const TYPING_PAUSE = 600; // ms without an edit, after which a run follows the edits

/** The jobs whose figures are on the page. */
function wanted() {
  const runs = jobsOf(state, "run");
  const listed = state.choices.tab === "runs" ? runs : runs.filter((run) => run.pinned);
  const jobs = [shownRun(state), currentRun(state), jobsOf(state, "study").at(-1), currentMap(state)?.job, ...listed];
  return [...new Set(jobs)].filter((job) => job !== undefined);
}

/** @param {JobInBrief} job */
function isUnknown(job) {
  const known = state.details[job.id];
  return !known || isGoing(known) || known.identity !== (job.identity ?? undefined);
}

const fetchDetails = oneAtATime(async () => {
  const asked = await Promise.allSettled(
    wanted()
      .filter(isUnknown)
      .map((job) => ask(`jobs/${job.id}`)),
  );
  const found = asked.flatMap((each) => (each.status === "fulfilled" ? [[each.value.id, each.value]] : []));
  if (!found.length) return;
  const kept = Object.entries(state.details).filter(([, known]) => state.jobs.some((job) => job.id === known.id));
  update({ details: Object.fromEntries([...kept, ...found]) });
});

/** @param {unknown} a @param {unknown} b */
const differ = (a, b) => JSON.stringify(a) !== JSON.stringify(b);

/** Learn what has changed on the server: the jobs, the drafts, the beam's file and its data. */
export const look = oneAtATime(async () => {
  await sendDrafts();
  const disk = state.beam?.disk ?? null;
  const { preview } = state;
  const found = await ask("watch", { file: disk?.file, data_files: preview?.data_files }).catch(() => null);
  if (!found) return;
  if (differ([found.jobs, found.drafts], [state.jobs, state.drafts]))
    update({ jobs: found.jobs, drafts: found.drafts });
  if (preview?.data && preview === state.preview && preview.data !== found.data) update({ isDataNewer: true });
  noteDisk(disk, found.on_disk);
  await fetchDetails();
});

/**
 * Start a job on the present beam.
 * @param {"run" | "study" | "map"} kind
 * @param {object} settings
 */
export async function start(kind, settings = {}) {
  await settle();
  const preview = currentPreview(state);
  if (preview && !preview.identity) throw new Error("Mend the beam first: what is wrong is listed at the top.");
  if (!preview) throw new Error("The beam could not be sent to the workbench, so nothing was started.");
  await ask(kind, { text: preview.text, file: preview.file, model: state.choices.model, ...settings });
  await look();
}

export async function run() {
  await start("run");
  choose({ run: null, tab: state.choices.tab === "beam" && !state.choices.follows ? "model" : state.choices.tab });
}

/** @param {string} action @param {object} body */
export async function actOnJob(action, body) {
  await ask(action, body);
  await look();
}

/** @param {JobInBrief} job */
export function cancel(job) {
  if (job.kind === "run") choose({ follows: false });
  return actOnJob("cancel", { id: job.id });
}

/** A run is left to finish, since a cancelled solver takes longer to start again than most beams take to solve. */
function runAfterEdits() {
  let timer = 0;
  const isDue = () => {
    const isIdle = state.link === "up" && !jobsOf(state, "run").some(isGoing);
    return state.choices.follows && isIdle && Boolean(currentPreview(state)?.identity) && !currentRun(state);
  };
  subscribe((before) => {
    if (state.beam === before.beam && state.jobs === before.jobs && state.choices === before.choices) return;
    clearTimeout(timer);
    if (isDue()) timer = setTimeout(() => isDue() && told(start)("run"), TYPING_PAUSE);
  });
}

/** Keep the jobs up to date from now on. */
export async function followJobs() {
  runAfterEdits();
  subscribe((before) => {
    if (state.choices !== before.choices || state.preview !== before.preview) fetchDetails();
    if (state.beam?.id !== before.beam?.id) look();
  });
  addEventListener("focus", look);
  for (;;) {
    await look();
    await new Promise((resume) => setTimeout(resume, state.jobs.some(isGoing) ? WHILE_SOLVING : WHILE_IDLE));
  }
}
