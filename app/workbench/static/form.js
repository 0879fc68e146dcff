// The form, from the schema. Nothing in it moves when a field gains or loses the keyboard, so no click goes astray.

import { addition } from "./additions.js";
import { entriesOf } from "./contents.js";
import { applies, controlFor, idOf } from "./controls.js";
import { CrossSection } from "./cross-section.js";
import { formContents } from "./derived.js";
import { BASIS_KEYS, DesignBasis } from "./design-basis.js";
import { change } from "./editing.js";
import { html, useRef, useState } from "./libraries.js";
import { once } from "./parts.js";
import { choose } from "./store.js";

const OF_THE_SECTION = ["cut", "segments"]; // tables that stand just beneath it
const GUIDANCE = "Choose a field to read what it means. A grey value is the default.";

/** @typedef {{state: State, beam: Contents, problems: Map<string, string[]>}} Whole */

/** @param {Field} field */
const isTable = (field) => Boolean(field.fields);

/** Whether a dotted key is that of a field, or of a table. @param {Field[]} fields @param {string[]} steps @returns {boolean} */
function isInForm(fields, [step, ...rest]) {
  const field = fields.find((each) => each.key === step);
  if (!field || !rest.length) return Boolean(field);
  const inner = field.kind === "tables" ? rest.slice(1) : rest;
  return Boolean(field.fields) && (!inner.length || isInForm(field.fields ?? [], inner));
}

/**
 * Return the key beside which a problem is shown: its own, or the nearest table around it.
 * A fault of a whole table, such as an opening that cuts a flange, goes to the field of it that was just changed.
 * @param {State} state
 * @param {string} key
 */
export function placeOfProblem({ setup, lastKey }, key) {
  const steps = key.split(".");
  while (steps.length && !isInForm(setup?.schema ?? [], steps)) steps.pop();
  const place = steps.join(".");
  const isOfLastKey =
    place === key && lastKey?.startsWith(`${key}.`) && isInForm(setup?.schema ?? [], lastKey.split("."));
  return isOfLastKey && lastKey ? lastKey : place;
}

/** The name of a table as the drawing and the results have it. @param {Whole} whole @param {Field} field @param {Path} path */
function titleOf({ state, beam }, field, path) {
  const index = Number(path.at(-1));
  if (field.kind !== "tables") return field.label;
  const rows = state.drawn?.sketch?.openings.filter((row) => row.moves.length) ?? [];
  const isDrawn = path[0] === "openings" && rows.length === entriesOf(beam.openings).length;
  const numbers = rows.find((row) => isDrawn && row.entry === index)?.holes.map((hole) => hole.number) ?? [index + 1];
  if (numbers.length === 1) return `${field.label} ${numbers[0]}`;
  return `${field.label}s ${numbers[0]} ${numbers.length > 2 ? "to" : "and"} ${numbers.at(-1)}`;
}

/** @param {{whole: Whole, field: Field, siblings: Field[], path: Path, table: Contents}} props */
function Row({ whole, field, siblings, path, table }) {
  const problems = whole.problems.get(path.join(".")) ?? [];
  const { state, beam } = whole;
  return html`
    <div class=${problems.length ? "field faulty" : "field"} data-help=${`${field.help} In the text it is ${field.key}.`}>
      <label for=${idOf(path)}>${field.label}</label>
      <div class="control"><${controlFor(field)} ...${{ state, beam, field, siblings, path, table }} /></div>
      ${problems.map((problem) => html`<p class="problem">${problem}</p>`)}
    </div>`;
}

/** @param {{whole: Whole, fields: Field[], siblings: Field[], path: Path}} props */
function Adders({ whole: { state, beam }, fields, siblings, path }) {
  const buttons = fields.map((field) => {
    const add = () => change(addition(field, siblings, path, beam, state.drawn?.sketch));
    return html`<button key=${field.key} id=${`${idOf([...path, field.key])}:add`} title=${field.help} onClick=${once(add)}>+ ${field.add}</button>`;
  });
  return fields.length > 0 && html`<div class="adders">${buttons}</div>`;
}

/** The tables that could be added to this one. @param {Field[]} fields @param {Contents} table */
const addable = (fields, table) => fields.filter((each) => each.add && (each.kind === "tables" || !table[each.key]));

/** The tables that this one holds. @param {{whole: Whole, fields: Field[], path: Path, table: Contents}} props */
function Cards({ whole, fields, path, table }) {
  return fields.filter(isTable).flatMap((field) => {
    const own = [...path, field.key];
    if (field.kind === "table") {
      const isShown = table[field.key] || field.required;
      return isShown
        ? [html`<${Card} key=${field.key} whole=${whole} field=${field} path=${own} table=${table[field.key] ?? {}} />`]
        : [];
    }
    const entries = entriesOf(table[field.key]);
    return entries.map(
      (entry, i) =>
        html`<${Card} key=${`${field.key} ${i}`} whole=${whole} field=${field} path=${[...own, i]} table=${entry} />`,
    );
  });
}

/** The slab and its studs are removed together, and the button says so. @param {{whole: Whole, field: Field, path: Path}} props */
function Remove({ whole, field, path }) {
  const hasPartner = field.partner && whole.beam[field.partner];
  if ((field.required && field.kind === "table") || (hasPartner && !field.add)) return null;
  const remove = () => change([{ path }, ...(hasPartner ? [{ path: [String(field.partner)] }] : [])]);
  const label = hasPartner ? `Remove ${field.key} and ${field.partner}` : `Remove ${titleOf(whole, field, path)}`;
  return html`<button class="quiet" aria-label=${label} onClick=${once(remove)}>${hasPartner ? label : "Remove"}</button>`;
}

/** One table. A field that has had a value or a fault stays in view. @param {{whole: Whole, field: Field, path: Path, table: Contents}} props */
function Card({ whole, field, path, table }) {
  const [hasMore, setMore] = useState(false);
  const seen = useRef(new Set());
  const siblings = field.fields ?? [];
  const isTop = !path.length;
  const isShown = (/** @type {Field} */ each) => {
    const isElsewhere = (isTop && each.key === "code") || (path[0] === "factors" && BASIS_KEYS.includes(each.key));
    const isFaulty = whole.problems.has([...path, each.key].join("."));
    const hasContent = isFaulty || (table[each.key] !== undefined && !isElsewhere);
    if (hasContent) seen.current.add(each.key);
    if (hasContent || !applies(each, table)) return hasContent;
    if (isElsewhere) return hasMore && !isTop;
    return hasMore || each.required || (each.usual ?? Boolean(each.when)) || seen.current.has(each.key);
  };
  const rows = siblings
    .filter((each) => !isTable(each) && isShown(each))
    .map(
      (each) =>
        html`<${Row} key=${each.key} whole=${whole} field=${each} siblings=${siblings} path=${[...path, each.key]} table=${table} />`,
    );
  const sketch = path.join(".") === "steel" && whole.state.drawn?.sketch;
  const title = titleOf(whole, field, path);
  return html`
    <section class="card" id=${idOf(path)} aria-label=${title} tabindex="-1">
      <div class="title">
        <h2 title=${field.help}>${title}</h2>
        <button class="quiet" id=${`${idOf(path)}:more`} aria-expanded=${hasMore} onClick=${() => setMore(!hasMore)}>${hasMore ? "Less" : "More"}</button>
        <${Remove} whole=${whole} field=${field} path=${path} />
      </div>
      ${(isTop ? [] : (whole.problems.get(path.join(".")) ?? [])).map((problem) => html`<p class="problem">${problem}</p>`)}
      <div>${rows}</div>
      ${sketch && html`<${CrossSection} sketch=${sketch} />`}
      ${
        !isTop &&
        html`
        <${Cards} whole=${whole} fields=${siblings} path=${path} table=${table} />
        <${Adders} whole=${whole} siblings=${siblings} path=${path} fields=${addable(siblings, table).filter((each) => hasMore || each.usual)} />`
      }
    </section>`;
}

/** @param {State} state */
function problemsByPlace(state) {
  /** @type {Map<string, string[]>} */
  const found = new Map();
  for (const [key, cause] of state.preview?.problems ?? []) {
    const place = placeOfProblem(state, key);
    const words = place.startsWith(key) ? cause : `${key}: ${cause}`;
    found.set(place, [...(found.get(place) ?? []), words.charAt(0).toUpperCase() + words.slice(1)]);
  }
  return found;
}

/** @param {{state: State}} props */
export function Form({ state }) {
  const [help, setHelp] = useState(GUIDANCE);
  const beam = formContents(state);
  const schema = state.setup?.schema ?? [];
  if (!state.preview) return html`<p class="waiting">Reading the beam…</p>`;
  const isBehind = state.preview.text !== state.beam?.text;
  if (!beam || (isBehind && state.link !== "up")) {
    const cause = beam
      ? "The form follows the text only while the workbench runs."
      : "The form cannot be shown until the text can be read.";
    return html`<p class="waiting">${cause} <button class="quiet" onClick=${() => choose({ side: "text" })}>Go to the text</button></p>`;
  }
  const whole = { state, beam, problems: problemsByPlace(state) };
  const top = { key: "beam", label: "Beam", help: "", kind: "table", required: true, fields: schema };
  const showHelp = (/** @type {Event} */ event) => {
    const row = /** @type {HTMLElement | null} */ (/** @type {HTMLElement} */ (event.target).closest("[data-help]"));
    if (row) setHelp(row.dataset.help ?? GUIDANCE);
  };
  const usual = schema.filter((each) => isTable(each) && !each.group);
  const inOrder = usual.map((field) => {
    const own = schema.filter((each) => each === field || (field.key === "steel" && OF_THE_SECTION.includes(each.key)));
    return html`
      <div key=${field.key}>
        <${Cards} whole=${whole} fields=${own} path=${[]} table=${beam} />
        <${Adders} whole=${whole} siblings=${schema} path=${[]} fields=${addable([field], beam)} />
      </div>`;
  });
  const groups = ["Steelwork", "Analysis"].map((group) => {
    const fields = schema.filter((each) => each.group === group);
    const cards = fields.filter((each) => !OF_THE_SECTION.includes(each.key));
    return html`
      <div key=${group}>
        <h2 class="group">${group}</h2>
        <${Cards} whole=${whole} fields=${cards} path=${[]} table=${beam} />
        <${Adders} whole=${whole} siblings=${schema} path=${[]} fields=${addable(fields, beam)} />
      </div>`;
  });
  return html`
    <div id="form" onFocusIn=${showHelp}>
      <${Card} whole=${whole} field=${top} path=${[]} table=${beam} />
      <${DesignBasis} state=${state} beam=${beam} />
      ${inOrder}${groups}
    </div>
    <p class="help" id="help" aria-live="polite">${help}</p>`;
}
