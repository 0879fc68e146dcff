// The loads in the drawing of the beam.

import { html } from "./libraries.js";

const ARROW = 24; // pixels
const LINE = 17; // of text
const TIER = LINE + ARROW / 2; // the height of one uniform load
const BETWEEN_ARROWS = 28;

/** @typedef {{X: (x: number) => number, Y: (y: number) => number}} Paper */

/** @param {Sketch} sketch @param {string[]} kinds */
const loadsOf = (sketch, ...kinds) => sketch.loads.filter((load) => kinds.includes(load.kind));

/** The height in pixels that the loads need above the beam. @param {Sketch} sketch */
export function spaceForLoads(sketch) {
  const ofUniform = loadsOf(sketch, "uniform").length * TIER;
  return 4 + Math.max(ofUniform + (loadsOf(sketch, "point").length ? ARROW + LINE : 0), 2 * LINE);
}

/** @param {Point} tail @param {Point} tip */
function arrow([x0, y0], [x1, y1]) {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const dx = (6 * (x1 - x0)) / length;
  const dy = (6 * (y1 - y0)) / length;
  const head = `M${x1 - dx - dy / 2} ${y1 - dy + dx / 2}L${x1} ${y1}L${x1 - dx + dy / 2} ${y1 - dy - dx / 2}`;
  return html`<path class="load" d=${`M${x0} ${y0}L${x1} ${y1}${head}`} />`;
}

/** An axial load, or a moment at each end. @param {Paper} paper @param {Sketch} sketch @param {Load} load @param {number} row */
function atEnds({ X, Y }, sketch, load, row) {
  const y = Y(sketch.depth / 2);
  return sketch.ends.map((end, i) => {
    const outwards = i ? 1 : -1;
    /** @type {Point} */
    const near = [X(end) + 4 * outwards, y];
    /** @type {Point} */
    const far = [near[0] + ARROW * outwards, y];
    let mark = html`<path class="load" d=${`M${near[0]} ${y - 10}a10 10 0 0 ${i} 0 20`} />`;
    if (load.kind === "axial") mark = load.sign > 0 ? arrow(far, near) : arrow(near, far);
    const level = Y(sketch.height) - 4 - LINE * row;
    return html`${mark}<text x=${far[0] + 30 * outwards} y=${level} text-anchor=${i ? "end" : "start"}>${load.labels[i]}</text>`;
  });
}

/** @param {Paper} paper @param {Load} load @param {number} tiers of the uniform loads that lie beneath its top */
function transverse({ X, Y }, load, tiers) {
  const isPoint = load.kind === "point";
  const foot = Y(load.foot) - 1 - (isPoint ? 0 : tiers * TIER);
  const top = foot - (isPoint ? ARROW + tiers * TIER : ARROW / 2);
  const left = X(load.x);
  const right = X(load.end);
  const count = Math.max(1, Math.round((right - left) / BETWEEN_ARROWS));
  const places = isPoint ? [left] : Array.from({ length: count + 1 }, (_, i) => left + ((right - left) * i) / count);
  return html`
    <rect class="grip" x=${left - 8} y=${top} width=${right - left + 16} height=${foot - top} />
    ${places.map((x) => (load.sign < 0 ? arrow([x, foot], [x, top]) : arrow([x, top], [x, foot])))}
    ${!isPoint && html`<path class="load" d=${`M${left} ${top}H${right}`} />`}
    <text x=${left} y=${top - 3} text-anchor=${isPoint ? "middle" : "start"}>${load.labels[0]}</text>`;
}

/** Return each load with its shapes. Each uniform load has a tier of its own. @param {Paper} paper @param {Sketch} sketch */
export function loadsOn(paper, sketch) {
  const uniform = loadsOf(sketch, "uniform");
  return /** @type {[Load, unknown][]} */ ([
    ...loadsOf(sketch, "axial", "end-moments").map((load, row) => [load, atEnds(paper, sketch, load, row)]),
    ...uniform.map((load, tier) => [load, transverse(paper, load, tier)]),
    ...loadsOf(sketch, "point").map((load) => [load, transverse(paper, load, uniform.length)]),
  ]);
}
