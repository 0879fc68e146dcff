// A small study: one key runs through a range, and FE is drawn beside the design codes.

import { flattened } from "./contents.js";
import { detailsOf, isCurrent, isGoing, jobsOf } from "./derived.js";
import { cancel, start } from "./jobs.js";
import { html, useState } from "./libraries.js";
import { COLOURS, DownloadText, Graph, INK, Paragraphs, textOf } from "./parts.js";
import { told } from "./store.js";

const SPREAD = 0.2; // of a key's value, for the range that is first offered
// Codes often agree. So each has a line and a mark of its own, and the later ones are the smaller.
const DASHES = ["solid", "dash", "dot", "dashdot"];
const SYMBOLS = ["square", "diamond", "triangle-up", "circle"];

/** The keys that hold a number, each with that number and its unit. @param {Contents} contents */
function numbersIn(contents) {
  const found = flattened(contents).map(([key, value]) => ({ key, parts: /^(-?[\d.]+)( ?[a-z%/\d]*)$/i.exec(value) }));
  return new Map(
    found.flatMap(({ key, parts }) => (parts ? [[key, { number: Number(parts[1]), unit: parts[2] }]] : [])),
  );
}

/** @param {StudyCase[]} cases */
function tracesOf(cases) {
  const x = cases.map((each) => each.x);
  const codes = [...new Set(cases.flatMap((each) => Object.keys(each.rules ?? {})))];
  const ofCodes = codes.map((name, i) => ({
    x,
    y: cases.map((each) => each.rules?.[name]?.[0] ?? null),
    name,
    mode: "lines+markers",
    line: { color: COLOURS[i], width: 3.5 - 0.7 * i, dash: DASHES[i] },
    marker: { size: 15 - 3 * i, symbol: cases.map((each) => SYMBOLS[i] + (each.rules?.[name]?.[1] ? "" : "-open")) },
  }));
  const ofFe = {
    x,
    y: cases.map((each) => each.fe ?? null),
    text: cases.map((each) => each.mechanism),
    name: "FE",
    mode: "lines+markers",
    line: { color: INK, width: 3 },
    marker: { size: 9, symbol: cases.map((each) => (each.note ? "x" : "circle")) },
  };
  return [ofFe, ...ofCodes.filter((trace) => trace.y.some((value) => value !== null))];
}

/** @param {{state: State, study: Job}} props */
function Findings({ state, study }) {
  const cases = study.cases.toSorted((a, b) => a.x - b.x);
  const ending = { starting: "…", running: "…", done: "", cancelled: ", stopped", failed: `, failed: ${study.error}` }[
    study.status
  ];
  const isStale = !isCurrent(state, study);
  return html`
    <p id="study-status" role="status">${cases.length} of ${study.values.length} cases${ending}</p>
    ${isStale && html`<p class="out-of-date">Out of date: this study is of ${study.beam_file}. The beam, its data or the choice of model differs now.</p>`}
    <div class=${isStale ? "stale" : ""}>
      <${Graph} id="study-plot" traces=${tracesOf(cases)} axes=${study.axes} fromZero=${false} />
      <${Paragraphs} texts=${cases.flatMap((each) => (each.note ? [`At ${each.x}: ${each.note}`] : []))} kind="warning" />
      <p class="faint">
        An open mark is outside that code's range. To repeat this, download ${" "}
        <${DownloadText} name="study.toml" text=${study.file}>the study file<//> and type <code>vierendeel study study.toml</code>
      </p>
    </div>`;
}

/** @param {{state: State}} props */
export function StudyTab({ state }) {
  const [typed, setTyped] = useState(/** @type {Record<string, string>} */ ({}));
  const numbers = numbersIn(state.preview?.contents ?? {});
  const keys = [...numbers.keys()];
  const key = typed.key ?? keys.find((each) => /height|diameter/.test(each)) ?? keys[0] ?? "";
  const own = numbers.get(key.trim());
  const offered = (/** @type {number} */ factor) =>
    own ? `${Number((own.number * factor).toPrecision(3))}${own.unit}` : "";
  /** @type {Record<string, string>} */
  const asked = { key, low: offered(1 - SPREAD), high: offered(1 + SPREAD), cases: "5", ...typed };
  const input = (/** @type {string} */ name) => {
    const others = name === "key" ? { cases: asked.cases } : typed;
    const onInput = (/** @type {Event} */ event) => setTyped({ ...others, [name]: textOf(event) });
    return { id: `study-${name}`, value: asked[name], onInput, spellcheck: false };
  };
  const brief = jobsOf(state, "study").at(-1);
  const study = detailsOf(state, brief);
  return html`
    <section id="study" class="panel">
      <div class="controls">
        <label>Vary <input ...${input("key")} list="study-keys" /></label>
        <datalist id="study-keys">${keys.map((each) => html`<option value=${each}></option>`)}</datalist>
        <label>from <input ...${input("low")} class="small" /></label>
        <label>to <input ...${input("high")} class="small" /></label>
        <label>in <input ...${input("cases")} class="tiny" /> cases</label>
        <button id="study-run" onClick=${told(() => start("study", asked))}>Start</button>
        <button id="study-cancel" disabled=${!brief || !isGoing(brief)} onClick=${told(() => brief && cancel(brief))}>Stop</button>
      </div>
      <p class="faint">Each case is loaded to collapse. The key is that of the text, where openings.0 is the first entry.</p>
      ${study && html`<${Findings} state=${state} study=${study} />`}
    </section>`;
}
