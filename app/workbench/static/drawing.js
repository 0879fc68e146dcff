// The beam from the side, with its dimensions and its diagrams. Lengths come in mm, and are drawn in pixels.

import { currentPreview } from "./derived.js";
import { change, endBurst } from "./editing.js";
import { html, useRef, useState } from "./libraries.js";
import { loadsOn, spaceForLoads } from "./loads.js";
import { lengthInWords, useSize } from "./parts.js";
import { ZoneChart, ZoneOnWeb, zoneChartHeight } from "./zone.js";

const MARGIN = 74; // pixels, at each side
const LINE = 14; // of text
const DIAGRAM = 52;
const TALLEST = 150;
const DIGIT = 6.6; // the width of one
const LEAST_MOVE = /** @type {Record<string, number>} */ ({ mm: 10, in: 12.7 }); // mm, for each unit of length
const LARGE_MOVE = 10; // least moves, with Shift

/**
 * Where a point of the beam is drawn.
 * @typedef {{X: (x: number) => number, Y: (y: number) => number, scale: number}} Paper
 */

/**
 * Something that can be dragged along the beam, or moved with the arrow keys.
 * @param {{state: State, sketch: Sketch, paper: Paper, item: Item, children: unknown}} props
 */
function Movable({ state, sketch, paper, item, children }) {
  const start = useRef(/** @type {number | null} */ (null));
  const [dragged, setDragged] = useState(0);
  const pending = state.beam?.changes ?? [];
  // A move names its entry by its place in the file. So the drawing must be of the file as it stands.
  const entries = (/** @type {Preview | null} */ preview) => preview?.contents?.[item.moves[0]?.[0]]?.length;
  const isOfText = state.preview?.text === state.beam?.text && entries(state.preview) === entries(state.drawn);
  const canMove = isOfText && pending.every((each) => each.shift !== undefined || typeof each.path.at(-1) === "string");
  if (!item.moves.length) return html`<g>${children}</g>`;

  const least = LEAST_MOVE[sketch.length_unit[0]];
  const onItsWay = pending
    .filter((each) => `${each.path}` === `${item.moves[0]}`)
    .reduce((sum, each) => sum + (each.shift ?? 0), 0);
  const x = item.x + onItsWay + dragged;
  const move = (/** @type {number} */ shift) => {
    if (shift && canMove)
      change(
        item.moves.map((path) => ({ path, shift })),
        item.name,
      );
  };
  const shiftOf = (/** @type {PointerEvent} */ event) =>
    start.current === null ? 0 : least * Math.round((event.clientX - start.current) / paper.scale / least);
  const stop = () => {
    start.current = null;
    setDragged(0);
  };
  const handlers = {
    onPointerDown(/** @type {PointerEvent} */ event) {
      if (event.button !== 0 || !canMove) return;
      endBurst();
      start.current = event.clientX;
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    },
    onPointerMove: (/** @type {PointerEvent} */ event) => setDragged(shiftOf(event)),
    onPointerUp(/** @type {PointerEvent} */ event) {
      const shift = shiftOf(event);
      stop();
      move(shift);
    },
    onPointerCancel: stop,
    onKeyDown(/** @type {KeyboardEvent} */ event) {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!way) return;
      event.preventDefault();
      move(way * least * (event.shiftKey ? LARGE_MOVE : 1));
    },
  };
  const place = `x = ${lengthInWords(x, sketch.length_unit)}`;
  return html`
    <g id=${item.name} class="movable" tabindex="0" role="slider" aria-label=${item.name} aria-valuenow=${x} aria-valuetext=${place}
      aria-valuemin=${sketch.ends[0]} aria-valuemax=${sketch.ends[1]} ...${handlers}
      transform=${`translate(${(x - item.x) * paper.scale} 0)`}>
      <title>${item.name}, ${place}</title>
      ${children}
      ${dragged !== 0 && html`<text class="place" x=${paper.X(item.x)} y=${paper.Y(sketch.height) - 4} text-anchor="middle">${place}</text>`}
    </g>`;
}

/** @param {Paper} paper @param {string} kind @param {Point[]} points */
function polygon({ X, Y }, kind, points) {
  return html`<polygon class=${kind} points=${points.map(([x, y]) => `${X(x)},${Y(y)}`).join(" ")} />`;
}

/** @param {Paper} paper @param {OpeningRow} row */
function openings(paper, row) {
  const kind = row.is_late ? "hole late" : "hole";
  return row.holes.map(
    (hole) => html`
      ${polygon(paper, hole.ring ? `${kind} ring` : kind, hole.outline)}
      ${hole.flats.map((flat) => polygon(paper, "plate", flat))}
      ${
        row.height * paper.scale > 11 &&
        html`
        <text class="number" x=${paper.X(hole.x)} y=${paper.Y(hole.y) + 3.5} text-anchor="middle">${hole.number}</text>`
      }`,
  );
}

/** @param {Paper} paper @param {Sketch} sketch */
function supports({ X, Y }, sketch) {
  return sketch.supports.map(({ x, y, fixed, hung }) => {
    const wall = `M${X(x)} ${Y(y) + 8}V${Y(sketch.height) - 8}h${x > sketch.ends[0] ? 6 : -6}V${Y(y) + 8}z`;
    return !hung && html`<path class="support" d=${fixed ? wall : `M${X(x)} ${Y(y)}l6 10h-12z`} />`;
  });
}

/** A chain of dimensions between some places. A figure that has no room is left out. @param {Paper} paper @param {number[]} places @param {number} y @param {number} size of the unit */
function chain({ X, scale }, places, y, size) {
  const sorted = [...new Set(places.map((x) => Math.round(10 * x) / 10))].sort((a, b) => a - b);
  const ticks = sorted.map((x) => `M${X(x)} ${y - 4}v8`).join("");
  const figures = sorted.slice(1).map((end, i) => {
    const figure = String(Number(((end - sorted[i]) / size).toFixed(size > 1 ? 1 : 0)));
    const hasRoom = (end - sorted[i]) * scale > DIGIT * figure.length + 2;
    return hasRoom && html`<text x=${X((end + sorted[i]) / 2)} y=${y - 3} text-anchor="middle">${figure}</text>`;
  });
  return html`<path class="dimension" d=${`${ticks}M${X(sorted[0])} ${y}H${X(sorted[sorted.length - 1])}`} />${figures}`;
}

/** The depth, the size of each different opening, their centres, and the spans. @param {Paper} paper @param {Sketch} sketch @param {number} top */
function dimensions(paper, sketch, top) {
  const { X, Y } = paper;
  const [unit, size] = sketch.length_unit;
  const edge = X(sketch.ends[1]) + 16;
  const atSupports = [...sketch.ends, ...sketch.supports.map((each) => each.x)];
  const centres = sketch.openings.flatMap((row) => row.holes.map((hole) => hole.x));
  const pointLoads = sketch.loads.filter((load) => load.kind === "point").map((load) => load.x);
  let clear = Number.NEGATIVE_INFINITY;
  const sizes = sketch.openings.map((row) => {
    const words = row.holes.length > 1 ? `${row.holes.length} of ${row.size}` : row.size;
    const reach = (DIGIT * words.length) / 2;
    const middle = Math.max(X(row.x), X(sketch.ends[0]) + 10 + reach);
    if (middle - reach < clear) return null;
    clear = middle + reach;
    return html`<text x=${middle} y=${top} text-anchor="middle">${words}</text>`;
  });
  return html`
    <g id="dimensions">
      <path class="dimension" d=${`M${edge - 4} ${Y(0)}h8m-4 0V${Y(sketch.depth)}m-4 0h8`} />
      <text x=${edge + 6} y=${Y(sketch.depth / 2) + 4}>${Number((sketch.depth / size).toFixed(1))}</text>
      ${sizes}
      ${chain(paper, [...atSupports, ...centres, ...pointLoads], top + 1.4 * LINE, size)}
      ${chain(paper, atSupports, top + 2.7 * LINE, size)}
      <text x=${edge} y=${top + 2.7 * LINE + 4}>${unit}</text>
    </g>`;
}

/** A sagging moment hangs below the axis. @param {Paper} paper @param {Diagram} diagram @param {number} top */
function diagramAt({ X }, { name, points, greatest }, top) {
  const sign = name === "M" ? 1 : -1;
  const values = points.map(([, value]) => sign * value);
  const low = Math.min(0, ...values);
  const range = Math.max(0, ...values) - low || 1;
  const closed = [[points[0][0], 0], ...points, [points[points.length - 1][0], 0]];
  const outline = closed.map(([x, value]) => `${X(x)},${top + ((DIAGRAM - 10) * (sign * value - low)) / range}`);
  return html`
    <polygon class="diagram" points=${outline.join(" ")} />
    <text x="0" y=${top + LINE}>${name === "M" ? "Moment" : "Shear"}</text>
    <text x="0" y=${top + 2 * LINE}>${greatest}</text>`;
}

/** @param {{state: State, drawn: Preview, sketch: Sketch, width: number, zone: import("./zone.js").Zone | null}} props */
function Elevation({ state, drawn, sketch, width, zone }) {
  const [start, end] = sketch.ends;
  const heights = sketch.polygons.flatMap(([, points]) => points.map(([, y]) => y));
  const low = Math.min(...heights);
  const high = Math.max(...heights);
  const scale = Math.min((width - 2 * MARGIN) / (end - start), TALLEST / (high - low));
  const above = spaceForLoads(sketch);
  /** @type {Paper} */
  const paper = {
    scale,
    X: (x) => width / 2 + 8 + (x - (start + end) / 2) * scale,
    Y: (y) => above + (high - y) * scale,
  };
  const movable = (/** @type {Item} */ item, /** @type {unknown} */ shapes) =>
    html`<${Movable} key=${`${item.moves[0] ?? item.name}`} ...${{ state, sketch, paper, item }}>${shapes}<//>`;
  const braces = sketch.braces.map((brace) => {
    const rings = brace.levels.map(
      (y) => html`
        <circle class="grip" cx=${paper.X(brace.x)} cy=${paper.Y(y)} r="10" />
        <circle class="brace" cx=${paper.X(brace.x)} cy=${paper.Y(y)} r="4" />`,
    );
    return movable(brace, rings);
  });
  const chartTop = paper.Y(low) + 4.6 * LINE;
  const diagramsTop = chartTop + (zone ? zoneChartHeight(zone) : 0);
  const diagrams = drawn.diagrams ?? [];
  return html`
    <svg id="drawing" class="drawing" height=${diagramsTop + diagrams.length * DIAGRAM} role="group" aria-label="The beam, and its diagrams of moment and shear">
      <g>${sketch.polygons.map(([kind, points]) => polygon(paper, kind, points))}</g>
      <g>${zone && html`<${ZoneOnWeb} zone=${zone} paper=${paper} />`}</g>
      <g>${supports(paper, sketch)}</g>
      ${dimensions(paper, sketch, paper.Y(low) + LINE)}
      <g>${sketch.openings.map((row) => movable(row, openings(paper, row)))}</g>
      <g>${loadsOn(paper, sketch).map(([load, shapes]) => movable(load, shapes))}</g>
      <g>${braces}</g>
      <g>${zone && html`<${ZoneChart} zone=${zone} paper=${paper} top=${chartTop} unit=${sketch.length_unit} />`}</g>
      <g>${diagrams.map((each, i) => diagramAt(paper, each, diagramsTop + i * DIAGRAM))}</g>
    </svg>`;
}

/** A beam with a fault is drawn in grey, as it last was without one. @param {{state: State, zone: import("./zone.js").Zone | null}} props */
export function Drawing({ state, zone }) {
  const { reference, width } = useSize();
  const { drawn } = state;
  const isStale = currentPreview(state) !== drawn;
  return html`
    <div ref=${reference} class=${isStale ? "elevation stale" : "elevation"}>
      ${drawn?.sketch && width > 0 && html`<${Elevation} ...${{ state, drawn, sketch: drawn.sketch, width, zone }} />`}
    </div>`;
}
