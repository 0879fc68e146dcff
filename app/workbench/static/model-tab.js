// The model of the run that is shown: its fields, its steps, its buckling modes, and the forces at a cut.

import { detailsOf, isCurrent, isGoing, jobsOf, shownRun } from "./derived.js";
import { actOnJob } from "./jobs.js";
import { html, useEffect, useLayoutEffect, useMemo, useRef, useState } from "./libraries.js";
import { inWords, Paragraphs, Table, textOf, useSize } from "./parts.js";
import { ask, oneAtATime } from "./server.js";
import { choose, told } from "./store.js";
import { Viewer } from "./viewer.js";

const MODES = [1, 2, 3, 4];
const OF_THE_SLAB = {
  crack_strain: "Cracks in the slab",
  shear_slip: "Shear cracks in the slab",
  crushing: "Crushing of the slab",
  slip: "Slip at the studs",
  uplift: "Uplift of the slab",
};
const LEVELS = /** @type {Record<string, string>} */ ({ envelope: "Worst through the thickness" });

/**
 * Return the server's latest answer to a GET, and the `path` that it is the answer to. One is asked at a time.
 * @param {string | null} path
 * @returns {{path?: string, found?: any, error?: string}}
 */
function useAnswer(path) {
  const [answer, setAnswer] = useState({});
  const wanted = useRef(path);
  wanted.current = path;
  const fetchLatest = useMemo(
    () =>
      oneAtATime(async () => {
        const asked = wanted.current;
        if (!asked) return;
        const outcome = await ask(asked).then(
          (found) => ({ found }),
          (error) => ({ error: error.message }),
        );
        setAnswer({ path: asked, ...outcome });
      }),
    [],
  );
  useEffect(() => {
    fetchLatest();
  }, [path]);
  return answer;
}

/** @param {{scale: Scale}} props */
function Legend({ scale: { title, levels, colours } }) {
  const figure = (/** @type {number} */ level) => Number(level.toPrecision(3));
  const everyOther = levels.length > 7 && levels.some((level) => String(figure(level)).length > 3);
  const bands = colours.map(
    (colour, i) =>
      html`<span style=${{ borderTopColor: colour }}><i>${(!everyOther || i % 2 === 0) && figure(levels[i])}</i></span>`,
  );
  const hasLast = !everyOther || colours.length % 2 === 0;
  return html`<div class="legend">${title}<div>${bands}<span class="last"><i>${hasLast && figure(levels[colours.length])}</i></span></div></div>`;
}

/** @param {{frame: Frame | undefined, cutAt: number | null, subject: string}} props `subject` changes when the view is to be fitted anew */
function Solid({ frame, cutAt, subject }) {
  const { reference, width, height } = useSize();
  const viewer = useRef(/** @type {Viewer | null} */ (null));
  const fittedTo = useRef("");
  const [reading, setReading] = useState("");
  const [hasWebGl, setWebGl] = useState(true);
  useLayoutEffect(() => {
    try {
      viewer.current = new Viewer(/** @type {HTMLCanvasElement} */ (reference.current?.querySelector("canvas")));
    } catch {
      setWebGl(false);
    }
    return () => viewer.current?.close();
  }, []);
  useEffect(() => viewer.current?.resize(), [width, height]);
  useEffect(() => {
    if (!frame) return;
    viewer.current?.show(frame);
    if (fittedTo.current !== subject) viewer.current?.lookFrom(frame.views.failure);
    fittedTo.current = subject;
  }, [frame]);
  useEffect(() => viewer.current?.showCut(cutAt, frame?.depth ?? 0), [cutAt, frame]);
  const lookAt = (/** @type {string} */ name) => () => frame && viewer.current?.lookFrom(frame.views[name]);
  return html`
    <div id="solid" ref=${reference}>
      <canvas tabindex="0" role="application" aria-label="The model. The arrow keys turn it, and + and − zoom"
        onKeyDown=${(/** @type {KeyboardEvent} */ event) => viewer.current?.press(event.key) && event.preventDefault()}
        onPointerMove=${(/** @type {PointerEvent} */ event) => event.buttons || setReading(viewer.current?.read(event) ?? "")}
        onPointerLeave=${() => setReading("")}></canvas>
      <div class="views">
        <button id="view-failure" onClick=${lookAt("failure")}>Place of failure</button>
        <button id="view-whole" onClick=${lookAt("whole")}>Whole beam</button>
      </div>
      <p id="reading">${hasWebGl ? reading || "Drag to turn, right-drag to move, scroll to zoom" : "This browser has WebGL turned off, so it cannot draw the model. The report has a picture of it."}</p>
    </div>`;
}

/** The job that has a run's buckling modes, or is finding them. @param {State} state @param {Job} run */
const modesOf = (state, run) =>
  jobsOf(state, "modes").findLast((job) => job.of_run === run.id && job.status !== "cancelled");

/** @param {{run: Job, step: number, cut: string, setCut: (text: string) => void, x: number | null}} props */
function Cut({ run, step, cut, setCut, x }) {
  const [unit, size] = run.length_unit;
  const path = x === null ? null : `jobs/${run.id}/cut?x=${x}&step=${step}`;
  const answer = useAnswer(path);
  const rows = (path && answer.found) || [];
  const named = rows.map((/** @type {string[]} */ [part, ...forces]) => {
    const columns = forces.map((force, i) => [`${"NVM"[i]}, ${force.split(" ")[1]}`, force.split(" ")[0]]);
    return { Part: inWords(part), ...Object.fromEntries(columns) };
  });
  const onInput = (/** @type {Event} */ event) => setCut(textOf(event));
  const [start, end] = run.cut.ends.map((each) => Number((each / size).toFixed(1)));
  return html`
    <div id="forces" class=${answer.path === path ? "" : "stale"}>
      <div class="controls">
        <label>Section forces at x = <input id="cut" class="small" value=${cut} onInput=${onInput} /> ${unit}</label>
        <input type="range" aria-label="The place of the cut" min=${start} max=${end} step=${size > 1 ? 0.1 : 1} value=${cut} onInput=${onInput} />
      </div>
      ${x === null && html`<p class="problem">Give a place from ${start} to ${end}.</p>`}
      <${Paragraphs} texts=${answer.error ? [answer.error] : []} kind="problem" />
      <${Table} rows=${named} />
    </div>`;
}

/** @param {{state: State, run: Job, curve: NonNullable<Job["curve"]>}} props */
function Model({ state, run, curve }) {
  const [mode, setMode] = useState("");
  const [step, setStep] = useState(curve.stop);
  const [scale, setScale] = useState("");
  const size = run.length_unit[1];
  const [cut, setCut] = useState(String(Number((run.cut.x / size).toFixed(size > 1 ? 1 : 0))));
  const typedX = cut.trim() ? Number(cut) * size : Number.NaN;
  const isOnBeam = typedX > run.cut.ends[0] - 0.1 * size && typedX < run.cut.ends[1] + 0.1 * size;
  const x = isOnBeam ? Math.min(Math.max(typedX, run.cut.ends[0]), run.cut.ends[1]) : null;

  const ofSteel = Object.entries(state.setup?.fields ?? {}).filter(([key]) => !(key in OF_THE_SLAB));
  const fields = [...ofSteel, ...(run.has_slab ? Object.entries(OF_THE_SLAB) : [])];
  const field = fields.some(([key]) => key === state.choices.field) ? state.choices.field : fields[0][0];
  const { level } = state.choices;
  const modes = modesOf(state, run);
  const magnified = Number(scale) >= 0 ? scale.trim() : "";
  let path = /** @type {string | null} */ (
    `jobs/${run.id}/frame?${new URLSearchParams({ field, level, step: `${step}`, scale: magnified })}`
  );
  if (mode)
    path =
      modes?.status === "done" ? `jobs/${modes.id}/frame?${new URLSearchParams({ mode, scale: magnified })}` : null;
  const answer = useAnswer(path);
  /** @type {Frame | undefined} */
  const frame = answer.found;

  const chooseMode = told(async (/** @type {string} */ chosen) => {
    setMode(chosen);
    if (chosen && (!modes || modes.status === "failed")) await actOnJob("modes", { id: run.id });
  });
  let caption = answer.error ?? frame?.caption ?? "Drawing the model…";
  if (!path)
    caption =
      modes?.status === "failed" ? `There are no buckling modes: ${modes.error}` : "Finding the buckling modes…";
  const on = (/** @type {(text: string) => unknown} */ set) => (/** @type {Event} */ event) => set(textOf(event));
  return html`
    <div class="controls">
      <select id="mode" aria-label="What is shown" value=${mode} onChange=${on(chooseMode)}>
        <option value="">Load steps</option>
        ${run.model === "shell" && MODES.map((each) => html`<option value=${each}>Buckling mode ${each}</option>`)}
      </select>
      <select id="field" aria-label="Field" value=${field} disabled=${Boolean(mode)} onChange=${on((chosen) => choose({ field: chosen }))}>
        ${fields.map(([key, title]) => html`<option value=${key}>${key === "von_mises" ? title : inWords(title)}</option>`)}
      </select>
      <select id="level" aria-label="Level in the shell" value=${level} disabled=${Boolean(mode) || run.model !== "shell"} onChange=${on((chosen) => choose({ level: chosen }))}>
        ${state.setup?.levels.map((each) => html`<option value=${each}>${LEVELS[each] ?? `${inWords(each)} surface`}</option>`)}
      </select>
      <label>Step <input type="range" id="step" min="0" max=${curve.x.length - 1} value=${step} disabled=${Boolean(mode)} onInput=${on((text) => setStep(Number(text)))} /></label>
      <label>Magnify <input id="scale" class="small" placeholder="auto" value=${scale} onInput=${on(setScale)} /></label>
    </div>
    <p id="caption">${caption}</p>
    <div class=${path && !answer.error ? "stage" : "stage stale"}>
      <${Solid} frame=${frame} cutAt=${mode ? null : x} subject=${answer.path?.split("?")[0] ?? ""} />
      <div class="beside">
        <div class="legends">
          ${frame?.layers.map((layer) => html`<${Legend} scale=${layer.scale} />`)}
          <p id="note" class="faint">${frame?.note}</p>
        </div>
        ${!mode && html`<${Cut} ...${{ run, step, cut, setCut, x }} />`}
      </div>
    </div>`;
}

/** @param {{state: State}} props */
export function ModelTab({ state }) {
  const brief = shownRun(state);
  const run = detailsOf(state, brief);
  if (!brief || !run?.curve || run.status !== "done") {
    let words = "Press Run FE to load this beam until it fails.";
    if (brief && isGoing(run ?? brief)) words = "Solving. The model is drawn when the run ends.";
    if (brief?.status === "failed") words = `Run ${brief.number} gives no failure load: ${brief.error}.`;
    return html`<section class="panel"><p class="faint">${words}</p><${Paragraphs} texts=${run && isGoing(run) ? run.provisional : []} /></section>`;
  }
  const isStale = !isCurrent(state, brief);
  return html`
    <section id="result" class=${isStale ? "panel model of-another" : "panel model"} data-run=${run.number}>
      ${isStale && html`<p class="out-of-date">Out of date: this is run ${run.number}, of ${run.beam_file}. The beam, its data or the choice of model differs now.</p>`}
      <${Model} key=${run.id} state=${state} run=${run} curve=${run.curve} />
    </section>`;
}
