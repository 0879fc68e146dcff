// The list of runs.

import { flattened } from "./contents.js";
import { detailsOf, isCurrent, jobsOf } from "./derived.js";
import { restore } from "./files.js";
import { actOnJob } from "./jobs.js";
import { html } from "./libraries.js";
import { inWords, isChecked, once, Table } from "./parts.js";
import { choose, told } from "./store.js";
import { styleOf } from "./summary.js";

const MOST_NAMED = 2; // differences

/** Say how a run's beam differs from the present one. @param {State} state @param {Job} run */
function differences(state, run) {
  if (isCurrent(state, run)) return "It is this beam";
  if (run.beam_file !== state.beam?.file) return "Another file";
  const then = new Map(flattened(run.contents));
  const now = new Map(flattened(state.preview?.contents ?? {}));
  const keys = [...new Set([...then.keys(), ...now.keys()])].filter((key) => then.get(key) !== now.get(key));
  const named = keys.slice(0, MOST_NAMED).map((key) => (then.has(key) ? `${key} = ${then.get(key)}` : `no ${key}`));
  if (keys.length > MOST_NAMED) named.push(`and ${keys.length - MOST_NAMED} more`);
  if (run.model !== state.choices.model) named.push(`the ${run.model} model`);
  return (
    named.join(", ") || (run.text === state.beam.text ? "Its data files, or the release" : "Its comments or layout")
  );
}

/** @param {State} state @param {JobInBrief} brief */
function rowOf(state, brief) {
  const { id, number, status } = brief;
  const run = detailsOf(state, brief);
  const answer = status === "done" ? run?.answer : undefined;
  const pin = told((/** @type {Event} */ event) => actOnJob("pin", { id, pinned: isChecked(event) }));
  const verdict =
    answer && html`<b class=${`word ${styleOf(answer)}`}>${answer.word}</b> ${answer.utilisation?.toFixed(2)}`;
  return {
    Pin:
      answer &&
      html`<input type="checkbox" checked=${Boolean(brief.pinned)} aria-label=${`Pin run ${number}`} onChange=${pin} />`,
    Run: String(number),
    File: brief.beam_file,
    Verdict: verdict ?? inWords(status),
    "Load factor": answer && run?.load_factor?.toFixed(3),
    "Failure mode": answer && run?.mechanism,
    "Differs by": run && differences(state, run),
    " ": html`
      <span class="actions">
        ${answer && html`<button class="quiet" aria-label=${`Show run ${number}`} onClick=${() => choose({ run: id, tab: "model" })}>Show</button>`}
        <button class="quiet" aria-label=${`Restore run ${number}`} onClick=${once(told(() => restore(brief)))}>Restore</button>
      </span>`,
  };
}

/** @param {{state: State}} props */
export function RunsTab({ state }) {
  const rows = jobsOf(state, "run")
    .toReversed()
    .map((run) => rowOf(state, run));
  return html`
    <section id="runs" class="panel">
      <p class="faint">A pinned run is never cleared away, and its curve is drawn beside the others. Restore brings a run's beam back, under its own file's name.</p>
      ${rows.length ? html`<${Table} rows=${rows} />` : html`<p>There has been no run in this folder yet.</p>`}
    </section>`;
}
