// What is always in view: the verdict, the failure mode and the load curve.

import { idOf } from "./controls.js";
import {
  currentAnswer,
  currentPreview,
  currentRun,
  detailsOf,
  isCurrent,
  isGoing,
  jobsOf,
  shownRun,
} from "./derived.js";
import { change } from "./editing.js";
import { placeOfProblem } from "./form.js";
import { html } from "./libraries.js";
import { COLOURS, Graph, INK, once, Paragraphs, RED } from "./parts.js";
import { choose } from "./store.js";

const STYLE_OF = new Map([
  [true, "pass"],
  [false, "fail"],
  [null, "unverified"],
]);

/** The class that colours a verdict. @param {Answer} answer */
export const styleOf = (answer) => STYLE_OF.get(answer.passed);

/** @param {{state: State, preview: Preview}} props */
function Problems({ state, preview }) {
  const items = preview.problems.map(([key, cause]) => {
    const place = placeOfProblem(state, key);
    const unknown = preview.unknown_keys?.find((path) => path.join(".").toLowerCase() === key.toLowerCase());
    const goTo = () => {
      choose({ side: "form" });
      document.getElementById(idOf([place]))?.focus();
    };
    const named = place && !unknown ? html`<button class="quiet" onClick=${goTo}>${key}</button>` : key;
    const remove =
      unknown &&
      html` <button class="quiet" onClick=${once(() => change([{ path: unknown }]))}>Remove this key</button>`;
    return key ? html`<li>${named}: ${cause}${remove}</li>` : html`<li>${cause.replace(/^is /, "The text is ")}</li>`;
  });
  return html`
    <div id="verdict" class="verdict invalid" role="alert">
      <p class="headline"><b>The beam has a fault</b></p>
      <ul id="problems">${items}</ul>
    </div>`;
}

/** What FE is doing, or has done, for the present beam, while it has no answer. @param {State} state */
function progressLines(state) {
  const run = currentRun(state);
  if (!run) return ["This is the code's check alone. Run FE for the collapse load and the failure mode."];
  if (run.status === "cancelled") return ["The FE run was cancelled, so it gives no failure load."];
  if (run.status === "failed") return [`FE gives no failure load: ${run.error}.`];
  if (run.status === "starting") return ["Starting the solver. The first time, it compiles for about a minute."];
  return [detailsOf(state, run)?.provisional.at(-1) ?? "Solving…"];
}

/** @param {{state: State}} props */
function Verdict({ state }) {
  const preview = currentPreview(state);
  if (preview?.problems.length) return html`<${Problems} state=${state} preview=${preview} />`;
  const found = currentAnswer(state);
  if (!found) {
    const words = state.link === "up" ? "Checking…" : "Not checked, since the workbench does not answer";
    return html`<div id="verdict" class="verdict pending" aria-busy="true"><p class="headline">${words}</p></div>`;
  }
  const { answer, run } = found;
  const count = answer.warnings.length;
  const remarks = [...answer.caveats, ...(count ? [`${count} ${count > 1 ? "warnings" : "warning"}`] : [])];
  const showResults = () => choose({ tab: "results", run: null });
  return html`
    <div id="verdict" class=${`verdict ${styleOf(answer)}`} data-run=${run?.number} role="status">
      <p class="headline"><b>${answer.word}</b><span class="unseen">:</span>${answer.verdict[0].slice(answer.word.length + 1)}</p>
      <p class="faint">${answer.authority}</p>
      <div id="outcome"><${Paragraphs} texts=${answer.failure ?? progressLines(state)} /></div>
      ${remarks.length > 0 && html`<p><button id="remarks" class="quiet" onClick=${showResults}>Note: ${remarks.join("; ")}</button></p>`}
    </div>`;
}

/** An analysis starts again for each imperfection, mesh and combination. The latest path is the strong line. @param {Job} run */
function pathsSoFar(run) {
  /** @type {{x: number[], y: number[]}[]} */
  const paths = [];
  for (const [x, y] of run.steps) {
    if (x < (paths.at(-1)?.x.at(-1) ?? Number.POSITIVE_INFINITY) / 2) paths.push({ x: [], y: [] });
    paths[paths.length - 1].x.push(x);
    paths[paths.length - 1].y.push(y);
  }
  const colourOf = (/** @type {number} */ i) => (i + 1 < paths.length ? "#c3cdd8" : COLOURS[0]);
  return paths.map((path, i) => ({ ...path, mode: "lines", showlegend: false, line: { color: colourOf(i) } }));
}

/** Where a mark's name stands clear of the others, and of the edge. @param {string} name @param {number} across from 0 to 1 */
function placeOfLabel(name, across) {
  if (name === "gross criterion") return across > 0.6 ? "bottom left" : "bottom right";
  return name === "collapse" && across < 0.9 ? "top center" : "top left";
}

/** The shown run's curve and its marks, with the curves of the pinned runs. No two have one colour. @param {State} state @param {Job} run */
function tracesOf(state, run) {
  const pinned = jobsOf(state, "run").flatMap(
    (each) => (each.pinned && each.id !== run.id && detailsOf(state, each)) || [],
  );
  const others = pinned.filter((each) => each.curve && `${each.axes}` === `${run.axes}`);
  const line = (/** @type {Job} */ each, /** @type {number} */ i) => ({
    ...each.curve,
    name: `Run ${each.number}`,
    mode: "lines",
    showlegend: others.length > 0,
    line: { color: COLOURS[i], dash: i ? "dot" : "solid" },
  });
  const pinnedLines = others.map((each, i) => line(each, i + 1));
  const { curve } = run;
  if (!curve) return [...pinnedLines, ...pathsSoFar(run)];
  const marks = Object.entries(run.marks ?? {});
  const points = {
    x: marks.map(([, step]) => curve.x[step]),
    y: marks.map(([, step]) => curve.y[step]),
    text: marks.map(([name]) => name),
    textposition: marks.map(([name, step]) => placeOfLabel(name, curve.x[step] / Math.max(...curve.x))),
    textfont: { size: 10 },
    marker: { size: 7, symbol: "diamond-open", color: INK },
  };
  return [
    line(run, 0),
    ...pinnedLines,
    { ...points, name: "", mode: "markers+text", showlegend: false, cliponaxis: false },
  ];
}

/** A line across the graph for the applied load, and one for any design resistance. @param {Job} run */
function rulesOf(run) {
  const levels = Object.entries(run.levels);
  const highest = Math.max(...levels.map(([, level]) => level));
  return levels.map(([text, level], i) => {
    const color = i ? "#00664a" : RED;
    const isAbove = level === highest && levels.length > 1;
    const label = { text, textposition: "end", yanchor: isAbove ? "bottom" : "top", font: { size: 11, color } };
    return {
      type: "line",
      xref: "paper",
      x0: 0,
      x1: 1,
      y0: level,
      y1: level,
      line: { color, width: 1.5, dash: "dash" },
      label,
    };
  });
}

/** @param {{state: State}} props */
function Curve({ state }) {
  const brief = shownRun(state);
  const run = detailsOf(state, brief);
  if (!brief || !run || (!run.curve && !isGoing(run))) {
    return html`<div id="fe" class="curve empty"><p class="faint">The load curve is drawn here as FE runs.</p></div>`;
  }
  const isStale = !isCurrent(state, brief);
  const layout = {
    shapes: rulesOf(run),
    legend: { x: 1, xanchor: "right", y: 0.02, bgcolor: "#ffffffb0", font: { size: 10 } },
  };
  return html`
    <div id="fe" class=${isStale ? "curve stale" : "curve"} data-run=${run.number}>
      ${isStale && html`<p class="out-of-date">Out of date: run ${run.number} is not of this beam</p>`}
      <${Graph} id="curve" traces=${tracesOf(state, run)} axes=${run.axes} layout=${layout} />
    </div>`;
}

/** @param {{state: State}} props */
export function Summary({ state }) {
  return html`<section id="summary" aria-label="The verdict"><${Verdict} state=${state} /><${Curve} state=${state} /></section>`;
}
