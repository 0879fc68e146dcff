// All that the terminal says of the present beam, the curves of its test, and the files to take away.

import { currentAnswer, detailsOf, isCurrent, isSaved, shownRun } from "./derived.js";
import { html } from "./libraries.js";
import { COLOURS, DownloadText, Graph, INK, Paragraphs, Table } from "./parts.js";
import { addressOf } from "./server.js";
import { choose } from "./store.js";

/** @param {{run: Job}} props */
function TestCurves({ run }) {
  const graphs = run.test_curves?.map(({ axes, curves }) => {
    const traces = Object.entries(curves).map(([name, [x, y]]) => ({
      x,
      y,
      name,
      mode: "lines",
      line: { color: name === "FE" ? COLOURS[0] : INK },
    }));
    return html`<${Graph} traces=${traces} axes=${axes} layout=${{ legend: { x: 1, xanchor: "right", y: 0.05 } }} />`;
  });
  return html`<div id="test-curves">${graphs}</div>`;
}

/** @param {{state: State, run: Job}} props */
function TakeAway({ state, run }) {
  const stored = (/** @type {string} */ name, /** @type {string} */ title) =>
    html`<a href=${addressOf(run.id, name)} download=${name}>${title}</a>`;
  const isOnDisk = state.beam && isSaved(state.beam) && isCurrent(state, run);
  const where = isOnDisk ? "in the workbench's folder" : "where you have unpacked the zip file";
  return html`
    <h2>Take away</h2>
    <p id="take-away" class="controls">
      ${stored("report.html", "Report")}
      ${stored("result.h5", "Result file")}
      ${stored("beam.zip", "Beam with its data, as a zip file")}
      ${!run.data_files.length && html`<${DownloadText} name=${run.beam_file} text=${run.text}>Beam file<//>`}
    </p>
    <p>To repeat this run, type <code id="command">${run.command}</code> ${where}.</p>`;
}

/** @param {{state: State}} props */
export function ResultsTab({ state }) {
  const chosen = state.choices.run === null ? undefined : detailsOf(state, shownRun(state));
  const { answer, run } = (chosen?.answer ? { answer: chosen.answer, run: chosen } : currentAnswer(state)) ?? {};
  if (!answer)
    return html`<section class="panel"><p class="faint">There are results once the beam has been checked and has no fault.</p></section>`;
  const isStale = run && !isCurrent(state, run);
  const sections = answer.sections.map(({ title, blocks }) => {
    const content = blocks.map((block) =>
      typeof block === "string" ? html`<p>${block}</p>` : html`<${Table} rows=${block} />`,
    );
    return html`<div key=${title}><h2>${title}</h2>${content}${run && title === "Against the test" && html`<${TestCurves} run=${run} />`}</div>`;
  });
  // The warnings follow the lines that they are about
  const afterAnalysis = 1 + answer.sections.findIndex(({ title }) => title === "Finite-element analysis");
  return html`
    <section id="results" class=${isStale ? "panel of-another" : "panel"} data-run=${run?.number}>
      ${
        isStale &&
        html`
        <p class="out-of-date">Out of date: this is run ${run.number}, of ${run.beam_file}.
          ${" "}<button class="quiet" onClick=${() => choose({ run: null })}>Back to the present beam</button></p>`
      }
      <h2>${run ? `Verdict of run ${run.number}` : "Verdict, by the design code alone"}</h2>
      <${Paragraphs} texts=${answer.verdict} />
      ${sections.slice(0, afterAnalysis)}
      ${answer.warnings.length > 0 && html`<h2>Warnings</h2><${Paragraphs} texts=${answer.warnings} kind="warning" />`}
      ${sections.slice(afterAnalysis)}
      ${run && html`<${TakeAway} state=${state} run=${run} />`}
    </section>`;
}
