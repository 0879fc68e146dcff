// The map of an opening, over the drawing: where its centre may go, and how tall it may be.

import { html } from "./libraries.js";

const ROW = 12; // pixels, for each height of the chart
const ROUND_OFF = 0.01; // mm
export const STATES = { pass: "passes", fail: "fails", unverified: "not verified", misfit: "does not fit" };

/**
 * @typedef {{points: MapPoint[], opening: OpeningRow}} Zone
 * @typedef {{X: (x: number) => number, Y: (y: number) => number, scale: number}} Paper
 */

/** @param {MapPoint[]} points @param {"x" | "height"} key */
const distinct = (points, key) => [...new Set(points.map((point) => point[key]))].sort((a, b) => a - b);

/** The height of the map that stands for the opening's: its own, or else the next above it. @param {Zone} zone */
export const heightFor = ({ points, opening }) =>
  distinct(points, "height").find((height) => height > opening.height - ROUND_OFF);

/** @param {Zone} zone */
export const zoneChartHeight = ({ points }) => distinct(points, "height").length * ROW + 26;

/** A band on the web, between each two neighbouring positions at which the opening passes. @param {{zone: Zone, paper: Paper}} props */
export function ZoneOnWeb({ zone, paper: { X, Y, scale } }) {
  const height = heightFor(zone) ?? 0;
  const row = zone.points.filter((point) => point.height === height);
  const top = Y(zone.opening.holes[0].y + height / 2);
  return row.map((point, i) => {
    const end = row[i + 1]?.state === "pass" ? X(row[i + 1].x) : X(point.x) + 2;
    return (
      point.state === "pass" &&
      html`<rect class="permitted" x=${X(point.x)} y=${top} width=${end - X(point.x)} height=${height * scale} />`
    );
  });
}

/** Every point of the map, beneath its place on the beam. @param {{zone: Zone, paper: Paper, top: number, unit: [string, number]}} props */
export function ZoneChart({ zone, paper: { X, scale }, top, unit: [unit, size] }) {
  const heights = distinct(zone.points, "height").reverse();
  const places = distinct(zone.points, "x");
  const width = (places[1] - places[0]) * scale;
  const levelOf = (/** @type {number} */ height) => top + 16 + heights.indexOf(height) * ROW;
  const figure = (/** @type {number} */ length) => Number((length / size).toFixed(size > 1 ? 1 : 0));
  const cells = zone.points.map((point) => {
    const why = point.utilisation ? `, at a utilisation of ${point.utilisation.toFixed(2)} in ${point.governs}` : "";
    return html`
      <rect class=${`cell ${point.state}`} x=${X(point.x) - width / 2} y=${levelOf(point.height)} width=${width} height=${ROW}>
        <title>At x = ${figure(point.x)} ${unit}, a height of ${figure(point.height)} ${unit}: ${STATES[point.state]}${why}</title>
      </rect>`;
  });
  const edge = X(places[0]) - width / 2;
  const own = heightFor(zone);
  return html`
    <g id="zone">
      <text x=${edge} y=${top + 11}>Height of ${zone.opening.name.toLowerCase()} in ${unit}, against the position of its centre</text>
      ${cells}
      ${heights.map((height) => html`<text class="number" x=${edge - 4} y=${levelOf(height) + 10} text-anchor="end">${figure(height)}</text>`)}
      ${own !== undefined && html`<circle class="here" cx=${X(zone.opening.x)} cy=${levelOf(own) + ROW / 2} r="4" />`}
    </g>`;
}
