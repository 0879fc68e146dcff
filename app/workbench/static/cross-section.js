// The cross-section at mid-span, with its dimensions.

import { html } from "./libraries.js";

const WIDTH = 280; // pixels
const HEIGHT = 130;
const MARGIN = 18;

/** @param {{sketch: Sketch}} props */
export function CrossSection({ sketch }) {
  const { top, bottom } = sketch.section;
  const [unit, size] = sketch.length_unit;
  const depth = top.depth + bottom.depth;
  const widest = Math.max(top.flange_width, bottom.flange_width);
  const scale = Math.min((HEIGHT - 2 * MARGIN) / depth, (0.4 * WIDTH) / widest);
  const X = (/** @type {number} */ z) => WIDTH / 2 - 20 + z * scale;
  const Y = (/** @type {number} */ down) => MARGIN + down * scale;
  const figure = (/** @type {number} */ length) => Number((length / size).toPrecision(4));

  /** One tee, from its outer face at `face`, running the `way` of its web. */
  const tee = (/** @type {Plates} */ plates, /** @type {number} */ face, /** @type {number} */ way) => {
    const { flange_width: b, flange_thickness: tf, web_thickness: tw, root_radius: r } = plates;
    const at = (/** @type {number} */ z, /** @type {number} */ inward) => `${X(z)} ${Y(face + way * inward)}`;
    const halves = [-1, 1].map((side) => {
      const fillet = `L${at(side * (tw / 2 + r), tf)}Q${at((side * tw) / 2, tf)} ${at((side * tw) / 2, tf + r)}`;
      return `M${at(0, 0)}L${at((side * b) / 2, 0)}L${at((side * b) / 2, tf)}${fillet}L${at((side * tw) / 2, plates.depth)}L${at(0, plates.depth)}z`;
    });
    return html`<path class="plate" d=${halves.join("")} />`;
  };
  const left = X(-widest / 2) - 12;
  const right = X(widest / 2) + 8;
  const flange = (/** @type {Plates} */ plates) =>
    `${figure(plates.flange_width)} × ${figure(plates.flange_thickness)}`;
  return html`
    <svg id="cross-section" class="drawing" viewBox=${`0 0 ${WIDTH} ${Y(depth) + MARGIN}`} role="img" aria-label="The cross-section at mid-span">
      ${tee(top, 0, 1)}${tee(bottom, depth, -1)}
      <path class="dimension" d=${`M${left - 4} ${Y(0)}h8m-4 0V${Y(depth)}m-4 0h8`} />
      <text x=${left - 6} y=${Y(depth / 2) + 4} text-anchor="end">${figure(depth)} ${unit}</text>
      <text x=${right} y=${Y(0) + 6}>${flange(top)}</text>
      <text x=${X(top.web_thickness / 2) + 6} y=${Y(depth / 2) + 4}>web ${figure(top.web_thickness)}</text>
      <text x=${right} y=${Y(depth) + 2}>${flange(bottom)}</text>
    </svg>`;
}
