// The drawing of the beam, with the map of an opening, and each design code's utilisation.

import { currentMap, currentPreview, detailsOf, isGoing, jobsOf } from "./derived.js";
import { Drawing } from "./drawing.js";
import { cancel, start } from "./jobs.js";
import { html, useState } from "./libraries.js";
import { once, Paragraphs, textOf } from "./parts.js";
import { told } from "./store.js";
import { heightFor, STATES } from "./zone.js";

/** A check that fails is red, whether or not the beam is in the code's range. @param {{check: CodeCheck}} props */
function Utilisation({ check: { id, title, utilisation, check, combination, limits, basis } }) {
  let style = limits.length || utilisation === null ? "unverified" : "pass";
  if ((utilisation ?? 0) > 1) style = "fail";
  const under = combination ? `, under '${combination}'` : "";
  return html`
    <div class=${`code ${style}`} id=${`code:${id}`}>
      <b>${title}</b>
      <span class="bar"><span style=${{ width: `${100 * Math.min(utilisation ?? 0, 1)}%` }}></span></span>
      <b class="utilisation" id=${`utilisation:${id}`}>${utilisation?.toFixed(2) ?? "-"}</b>
      <span class="faint">${check && `${check}${under}, with ${basis} values`}</span>
      ${limits.length > 0 && html`<p class="faint">Out of range: ${limits.join("; ")}.</p>`}
    </div>`;
}

/** @param {{state: State, zone: import("./zone.js").Zone | null}} props */
function MapControls({ state, zone }) {
  const [chosen, setChosen] = useState("");
  const [positions, setPositions] = useState("19");
  const { sketch, zones } = state.drawn ?? {};
  const single = sketch?.openings.filter((row) => zones?.[row.index]) ?? [];
  const opening = single.find((row) => `${row.entry}` === chosen) ?? single.find((row) => row.is_late) ?? single[0];
  const going = jobsOf(state, "map").find(isGoing);
  const own = currentMap(state)?.job;
  const progress = detailsOf(state, own)?.progress;
  if (!opening && !going) return null;
  const key = Object.entries(STATES).map(([name, words]) => html`<span class=${`swatch ${name}`}>${words}</span>`);
  const band =
    zone && heightFor(zone)
      ? "Drag the opening until its centre is in the green band."
      : "The opening is taller than any in the map.";
  return html`
    <div class="controls">
      <button id="map" disabled=${!opening} onClick=${once(told(() => start("map", { opening: opening?.index, positions })))}>Map the permitted zone</button>
      <label>of <select id="map-opening" value=${opening?.entry} onChange=${(/** @type {Event} */ event) => setChosen(textOf(event))}>
        ${single.map((row) => html`<option value=${row.entry}>${row.name.toLowerCase()}</option>`)}
      </select></label>
      <label>at <input id="map-positions" class="small" value=${positions} onInput=${(/** @type {Event} */ event) => setPositions(textOf(event))} /> positions</label>
      ${
        going &&
        html`
        <span id="map-status" role="status">${progress ? `${progress[0]} of about ${progress[1]} analyses…` : "Starting…"}</span>
        <button onClick=${told(() => cancel(going))}>Stop</button>`
      }
      ${own?.status === "failed" && html`<span class="problem">There is no map: ${own.error}</span>`}
    </div>
    ${zone && html`<p class="key">${key} ${band}</p>`}`;
}

/** @param {{state: State}} props */
export function BeamTab({ state }) {
  const { drawn } = state;
  const map = currentMap(state);
  const points = detailsOf(state, map?.job)?.points;
  const zone = map && points ? { points, opening: map.opening } : null;
  if (!drawn)
    return html`<section class="panel"><p class="faint">The beam is drawn here once it has no fault.</p></section>`;
  const under = drawn.combination ? `the combination '${drawn.combination}'` : "the loads of the file";
  return html`
    <section class="panel">
      <h2><span id="name">${drawn.name}</span> <small>Drag an opening, a load or a brace, or click it and press ← or →</small></h2>
      <${MapControls} state=${state} zone=${zone} />
      <${Drawing} state=${state} zone=${zone} />
      <p class="faint" id="diagrams-under">Moment and shear are under ${under}, with any self-weight. Each has its greatest value beside it.</p>
      <${Paragraphs} texts=${zone ? detailsOf(state, map?.job)?.warnings : []} kind="warning" />
      <h2>Utilisation by each design code</h2>
      <div id="codes" class=${currentPreview(state) === drawn ? "" : "stale"}>
        ${drawn.rule_sets?.map((check) => html`<${Utilisation} key=${check.id} check=${check} />`)}
      </div>
    </section>`;
}
