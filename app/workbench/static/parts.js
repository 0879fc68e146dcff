// Small pieces that several views use.

import { html, useEffect, useLayoutEffect, useRef, useState } from "./libraries.js";

export const INK = "#1c2530";
export const RED = "#b3261e";
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5195"];

/** The text that a field holds, in one of its events. @param {Event} event */
export const textOf = (event) => /** @type {HTMLInputElement} */ (event.currentTarget).value;

/** @param {Event} event */
export const isChecked = (event) => /** @type {HTMLInputElement} */ (event.currentTarget).checked;

/**
 * Wrap a button's action, so that the second click of a double click does nothing.
 * @param {() => unknown} action
 */
export const once = (action) => (/** @type {MouseEvent} */ event) => event.detail > 1 || action();

/** A name such as "web-post-buckling" as words. @param {string} name */
export function inWords(name) {
  const words = name.replace(/[-_]/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** @param {number} length in mm @param {[string, number]} unit its name, and its size in mm */
export const lengthInWords = (length, [name, size]) => `${Number((length / size).toFixed(1))} ${name}`;

/** @param {{titles: Record<string, string>, chosen: string, choose: (name: string) => void}} props */
export function Tabs({ titles, chosen, choose }) {
  const tabs = Object.entries(titles).map(
    ([name, title]) =>
      html`<button id=${`show-${name}`} aria-pressed=${name === chosen} onClick=${() => choose(name)}>${title}</button>`,
  );
  return html`<nav class="tabs">${tabs}</nav>`;
}

/** @param {{texts?: string[], kind?: string}} props */
export function Paragraphs({ texts = [], kind }) {
  return texts.map((text) => html`<p class=${kind}>${text}</p>`);
}

/**
 * A table, without the columns that are empty throughout. A figure is never parted from its unit.
 * @param {{rows: Record<string, unknown>[]}} props
 */
export function Table({ rows }) {
  const titles = [...new Set(rows.flatMap(Object.keys))].filter((title) => rows.some((row) => row[title]));
  const cell = (/** @type {unknown} */ value) => {
    const isShort = typeof value === "string" && value.length < 14;
    return html`<td class=${isShort ? "short" : ""}>${value}</td>`;
  };
  return html`
    <div class="table">
      <table>
        <thead><tr>${titles.map((title) => html`<th scope="col">${title}</th>`)}</tr></thead>
        <tbody>${rows.map((row) => html`<tr>${titles.map((title) => cell(row[title]))}</tr>`)}</tbody>
      </table>
    </div>`;
}

/** @param {{name: string, text: string, children: unknown}} props */
export function DownloadText({ name, text, children }) {
  const address = `data:text/plain;charset=utf-8,${encodeURIComponent(text.toWellFormed())}`;
  return html`<a download=${name.split("/").at(-1)} href=${address}>${children}</a>`;
}

/** Return a reference to give to an element, and that element's present size in pixels. */
export function useSize() {
  const reference = useRef(/** @type {HTMLElement | null} */ (null));
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const node = reference.current;
    if (!node) return;
    const measure = () => setSize({ width: node.clientWidth, height: node.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(node);
    measure();
    return () => observer.disconnect();
  }, []);
  return { reference, ...size };
}

/** @type {Promise<unknown> | undefined} */
let plotly;

/** Plotly is large, so it is fetched when the first graph is drawn. */
function loadPlotly() {
  plotly ??= new Promise((onload, onerror) => {
    const src = new URL("plotly.js", import.meta.url).href;
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
  return plotly;
}

/** Plotly reads tags in its labels. @param {string} text */
const asText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** @param {{id?: string, traces: object[], axes: string[], layout?: object, fromZero?: boolean}} props */
export function Graph({ id, traces, axes, layout = {}, fromZero = true }) {
  const { reference, width, height } = useSize();
  const content = JSON.stringify([traces, axes, layout, width, height]);
  useEffect(() => {
    const axis = (/** @type {string} */ title, /** @type {boolean} */ hasZero) => ({
      title: { text: asText(title), standoff: 4 },
      rangemode: hasZero ? "tozero" : "normal",
      automargin: true,
    });
    const frame = { width, height, margin: { l: 8, r: 12, t: 16, b: 8 }, font: { size: 11, color: INK } };
    const whole = { ...frame, xaxis: axis(axes[0], fromZero), yaxis: axis(axes[1], true), ...layout };
    let isLatest = true;
    const draw = () => {
      const node = /** @type {HTMLElement | undefined} */ (reference.current?.firstElementChild);
      if (isLatest && node && width) Plotly.react(node, structuredClone(traces), whole, { displayModeBar: false });
    };
    loadPlotly().then(draw, () => {
      plotly = undefined;
    });
    return () => {
      isLatest = false;
    };
  }, [content]);
  return html`<div id=${id} class="graph" ref=${reference}><div></div></div>`;
}
