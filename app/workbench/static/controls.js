// The controls of the form, one for each kind of value.

import { entriesOf, itemsOf, listOf } from "./contents.js";
import { change, endBurst } from "./editing.js";
import { html, useRef, useState } from "./libraries.js";
import { inWords, isChecked, textOf } from "./parts.js";

/**
 * What every control is given. `table` has the values beside its own, and `beam` those of the whole file.
 * @typedef {{state: State, field: Field, siblings: Field[], path: Path, table: Contents, beam: Contents}} Props
 */

/** For each unit of a plain number, the units to choose from. An empty field has the first, or in US units the last. */
const UNITS = /** @type {Record<string, string[]>} */ ({
  mm: ["mm", "m", "ft", "in"],
  N: ["kN", "N", "kip"],
  "N/mm": ["kN/m", "kN/m2", "N/mm", "psf", "kip/ft"],
  N·mm: ["kNm", "N·mm", "kip-ft"],
  MPa: ["MPa", "GPa", "psi", "ksi"],
});
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MOST_OFFERED = 60;

/** @param {Path} path */
export const idOf = (path) => `key:${path.join(".")}`;

/** @param {string} unit */
const typeset = (unit) => unit.replace(/m2/, "m²").replace(/m3/, "m³");

/** The text of a value. A key that holds a table by mistake has none. @param {unknown} value */
const asText = (value) => (typeof value === "string" ? value : "");

/** @param {Field} field @param {Path} path @param {string} text @returns {Change} */
function writing(field, path, text) {
  if (!text.trim()) return { path };
  return field.kind === "text" ? { path, text } : { path, typed: text };
}

/** @param {Field} field @param {Contents} table @param {Contents} beam */
function unitsOf(field, table, beam) {
  const plain = field.unit_by?.[String(table.kind).toLowerCase()] ?? field.unit ?? "";
  const isChosen = UNITS[plain] && !field.is_list && (plain !== "N/mm" || field.unit_by);
  const offered = isChosen ? UNITS[plain] : [plain];
  const usual = String(beam.units).toLowerCase() === "us" ? offered[offered.length - 1] : offered[0];
  return { plain, offered, usual: Number(field.default) ? plain : usual }; // a default is shown in the plain unit
}

/** The unit that a value is written in, if it is one of those offered. @param {string} value @param {string} plain @param {string[]} offered */
function unitIn(value, plain, offered) {
  if (NUMBER.test(value)) return plain;
  if (offered.includes("ft") && /'|ft/.test(value)) return "ft";
  const suffix = /[\d.]\s*([a-z]\S*)$/i.exec(value.replace(/"$/, " in"))?.[1].toLowerCase();
  return offered.find((each) => each.toLowerCase() === suffix);
}

/**
 * The attributes of a text field. While it has the keyboard it shows just what was typed, however the file has it.
 * @param {State} state
 * @param {string} id
 * @param {string} stored
 * @param {(text: string) => Change} changeFor
 */
function typed(state, id, stored, changeFor, unit = "") {
  const onInput = (/** @type {Event} */ event) => {
    const text = textOf(event);
    change([changeFor(text)], id, { id, text, unit });
  };
  const value = state.typing?.id === id ? state.typing.text : stored;
  return { id, value, onInput, onBlur: endBurst, spellcheck: false, autocomplete: "off" };
}

/** A number beside its unit. A value that is typed with a unit of its own, or as a fraction, stays as it is. @param {Props} props */
function Quantity({ state, field, path, table, beam }) {
  const id = idOf(path);
  const stored = asText(table[field.key]);
  const { plain, offered, usual } = unitsOf(field, table, beam);
  const [, redraw] = useState("");
  const [, number, storedUnit] = /^(\S+) (\S+)$/.exec(stored) ?? [];
  const hasUnit = offered.includes(storedUnit) && NUMBER.test(number);
  // A field that is emptied, or holds a slip of the finger, keeps the unit that it had
  const lastUnit = useRef("");
  lastUnit.current = unitIn(stored, plain, offered) ?? lastUnit.current;
  let unit = offered.includes(lastUnit.current) ? lastUnit.current : usual;
  if (state.typing?.id === id) unit = state.typing.unit;

  const changeFor = (/** @type {string} */ text, inUnit = unit) => {
    const needsUnit = NUMBER.test(text.trim()) && inUnit !== plain;
    return writing(field, path, needsUnit ? `${text.trim()} ${inUnit}` : text);
  };
  const input = typed(state, id, hasUnit ? number : stored, changeFor, unit);
  const isNumber = !input.value || NUMBER.test(input.value.trim());
  const onUnit = (/** @type {Event} */ event) => {
    lastUnit.current = textOf(event);
    redraw(lastUnit.current);
    if (input.value) change([changeFor(input.value, textOf(event))]);
  };
  const unitControl =
    offered.length > 1
      ? html`
        <select class=${isNumber ? "unit" : "unit unused"} aria-label=${`Unit of ${field.label}`} value=${unit} onChange=${onUnit}>
          ${offered.map((each) => html`<option value=${each}>${typeset(each)}</option>`)}
        </select>`
      : plain && html`<span class="unit">${typeset(plain)}</span>`;
  return html`<input ...${input} placeholder=${field.default} />${unitControl}`;
}

/** @param {{id: string, label?: string, options: [string, string][], value: string, choose: (value: string) => void}} props */
export function Choice({ id, label, options, value, choose }) {
  const known = options.find(([each]) => each === value.toLowerCase());
  const all = known ? options : [...options, [value, value]];
  return html`
    <select id=${id} aria-label=${label} value=${known ? known[0] : value} onChange=${(/** @type {Event} */ event) => choose(textOf(event))}>
      ${all.map(([each, title]) => html`<option value=${each}>${title}</option>`)}
    </select>`;
}

/** @param {Field} field @returns {[string, string][]} */
export const optionsOf = (field) => (field.options ?? []).map((each) => [each, field.choices?.[each] ?? inWords(each)]);

/** Whether a key is allowed beside these values. @param {Field} field @param {Contents} table */
export function applies(field, table) {
  return Object.entries(field.when ?? {}).every(([key, values]) => values.includes(asText(table[key]).toLowerCase()));
}

/**
 * Return the changes that go with a new shape or kind: its own keys come, and those of the old one go.
 * @param {Props} props
 * @param {string} chosen
 * @returns {Change[]}
 */
function consequences({ field, siblings, path, table, beam }, chosen) {
  const after = { ...table, [field.key]: chosen };
  return siblings.flatMap((other) => {
    if (!other.when?.[field.key]) return [];
    const own = [...path.slice(0, -1), other.key];
    const value = asText(table[other.key]);
    if (!applies(other, after)) return value ? [{ path: own }] : [];
    const filling = other.fill?.map((key) => asText(table[key])).find(Boolean) ?? other.fill?.at(-1);
    if (other.unit_by) {
      const isOfOtherUnit = unitsOf(other, table, beam).plain !== unitsOf(other, after, beam).plain;
      const number = value.includes(" ") ? Number.parseFloat(value) : filling;
      return !value || isOfOtherUnit ? [{ path: own, typed: `${number} ${unitsOf(other, after, beam).usual}` }] : [];
    }
    return !value && filling ? [{ path: own, typed: filling }] : [];
  });
}

/** @param {Props} props */
function OneOf(props) {
  const { field, path, table } = props;
  const options = optionsOf(field);
  if (!field.default && !field.required) options.unshift(["", "Automatic"]);
  const choose = (/** @type {string} */ value) =>
    change([value ? { path, text: value } : { path }, ...consequences(props, value)]);
  return html`<${Choice} id=${idOf(path)} options=${options} value=${asText(table[field.key]) || (field.default ?? "")} choose=${choose} />`;
}

/** @param {Props} props */
function Truth({ field, path, table }) {
  const checked = (asText(table[field.key]) || field.default) === "true";
  const onChange = (/** @type {Event} */ event) => {
    const value = String(isChecked(event));
    change([value === field.default ? { path } : { path, typed: value }]);
  };
  return html`<input type="checkbox" id=${idOf(path)} checked=${checked} onChange=${onChange} />`;
}

/** @param {Props} props */
function Ends({ field, path, table }) {
  const [left = "pinned", right = "pinned"] = itemsOf(table[field.key]);
  const options = ["pinned", "fixed", "free"].map((each) => [each, inWords(each)]);
  const write = (/** @type {string[]} */ ends) => change([{ path, typed: listOf(ends) }]);
  return html`
    <${Choice} id=${idOf(path)} label="Left end" options=${options} value=${left} choose=${(/** @type {string} */ end) => write([end, right])} />
    <${Choice} id=${`${idOf(path)}:1`} label="Right end" options=${options} value=${right} choose=${(/** @type {string} */ end) => write([left, end])} />`;
}

/** Two fields for one list: a length at each end of the beam, or a size at each end of a taper. @param {Props} props */
function Pair({ state, field, path, table }) {
  const isTaper = field.control === "taper";
  const items = itemsOf(table[field.key]);
  const inputs = (isTaper ? ["at start", "at end"] : ["left", "right"]).map((title, i) => {
    const changeFor = (/** @type {string} */ text) => {
      const pair = [items[0] ?? "", items[1] ?? ""].with(i, text.trim());
      if (!pair[0] && !pair[1]) return { path };
      if (!isTaper) return { path, typed: listOf(pair.map((each) => each || "0")) };
      return { path, typed: pair[1] ? listOf(pair) : pair[0] };
    };
    const input = typed(state, i ? `${idOf(path)}:1` : idOf(path), items[i] ?? "", changeFor);
    return html`<input ...${input} aria-label=${`${field.label}, ${title}`} placeholder=${title} />`;
  });
  return html`${inputs}<span class="unit">${field.unit}</span>`;
}

/** The key by which two names of a load case are the same. @param {string} name */
const spelling = (name) =>
  name
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");

/** A factor for self-weight, and one for each case that a load has. @param {Props} props */
function Factors({ state, field, path, table, beam }) {
  const stated = typeof table[field.key] === "object" ? table[field.key] : {};
  const named = ["self-weight", ...entriesOf(beam.loads).map((load) => asText(load.case)), ...Object.keys(stated)];
  const cases = new Map(named.filter(Boolean).map((name) => [spelling(name), name]));
  const rows = [...cases.values()].map((name) => {
    const own = [...path, name];
    const input = typed(state, idOf(own), asText(stated[name]), (text) => writing(field, own, text));
    return html`<label key=${name}><span>${name}</span><input ...${input} placeholder=${spelling(name) === "self_weight" ? "1" : "absent"} /></label>`;
  });
  return html`<div class="factors">${rows}</div>`;
}

/**
 * The name of a load's case. When the last load of a case is renamed, the factors of the combinations go with it.
 * @param {Props} props
 */
function LoadCase({ state, field, path, table, beam }) {
  const name = asText(table[field.key]).trim();
  const before = useRef(name);
  const combinations = entriesOf(beam.combinations);
  const keyIn = (/** @type {Contents} */ combination, /** @type {string} */ sought) =>
    Object.keys(combination.factors ?? {}).find((key) => spelling(key) === spelling(sought));
  const isInNone = combinations.length > 0 && !combinations.some((each) => keyIn(each, name));
  const onFocus = () => {
    before.current = name;
  };
  const onBlur = () => {
    endBurst();
    const isStillUsed = entriesOf(beam.loads).some((load) => spelling(asText(load.case)) === spelling(before.current));
    if (!name || isStillUsed || !isInNone) return;
    const moves = combinations.flatMap((combination, i) => {
      const key = keyIn(combination, before.current);
      const factors = ["combinations", i, "factors"];
      return key ? [{ path: [...factors, name], typed: combination.factors[key] }, { path: [...factors, key] }] : [];
    });
    if (moves.length) change(moves);
  };
  const input = typed(state, idOf(path), asText(table[field.key]), (text) => writing(field, path, text));
  const isLeftOut = isInNone && name && state.typing?.id !== input.id;
  return html`
    <input ...${input} onFocus=${onFocus} onBlur=${onBlur} />
    ${isLeftOut && html`<span class="unit problem" title="No combination has a factor on this case, so the load is not applied">not applied</span>`}`;
}

/** @param {string} name */
const searchable = (name) =>
  name
    .toLowerCase()
    .replaceAll("×", "x")
    .replace(/[\s_-]/g, "");

/** What a list offers: each name, with a remark. @param {State} state @param {Field} field @returns {[string, string][]} */
function offers({ setup }, field) {
  if (!setup) return [];
  if (field.control === "section") {
    return setup.lists.sections.map((each) => [
      each.name,
      `${each.depth.toFixed(0)} × ${each.flange_width.toFixed(0)} mm`,
    ]);
  }
  return setup.lists[field.control === "steel" ? "steel" : "concrete"].map((name) => [name, ""]);
}

/** A field with a list to choose from, which narrows as one types. Any other value may be typed too. @param {Props} props */
function Searchable({ state, field, path, table }) {
  const id = idOf(path);
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const input = typed(state, id, asText(table[field.key]), (text) => writing(field, path, text));
  const all = offers(state, field);
  const sought = searchable(input.value);
  const near = Math.max(all.findIndex(([name]) => searchable(name) === sought) - 3, 0);
  const matching = state.typing?.id === id ? all.filter(([name]) => searchable(name).includes(sought)) : all;
  const listed = (matching === all && all.length > MOST_OFFERED ? all.slice(near) : matching).slice(0, MOST_OFFERED);

  const close = () => {
    setOpen(false);
    setActive(-1);
  };
  const pick = (/** @type {string} */ name) => {
    change([{ path, text: name }]);
    close();
  };
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (way) {
      event.preventDefault();
      setOpen(true);
      setActive(Math.min(Math.max(active + way, 0), listed.length - 1));
    } else if (event.key === "Enter" && isOpen && listed[Math.max(active, 0)] && (active >= 0 || listed.length === 1)) {
      pick(listed[Math.max(active, 0)][0]);
    } else if (event.key === "Enter" || event.key === "Escape") {
      close();
    }
  };
  const onInput = (/** @type {Event} */ event) => {
    input.onInput(event);
    setOpen(true);
    setActive(-1);
  };
  const onBlur = () => {
    endBurst();
    close();
  };
  const keepInView = (/** @type {HTMLElement | null} */ node) => node?.scrollIntoView({ block: "nearest" });
  const options = listed.map(
    ([name, remark], i) => html`
      <li key=${name} id=${`${id}:${i}`} role="option" aria-selected=${i === active} ref=${i === active ? keepInView : undefined}
        onClick=${() => pick(name)}>${name} <span class="faint">${remark}</span></li>`,
  );
  const isShown = isOpen && listed.length > 0;
  return html`
    <div class="searchable">
      <input ...${input} role="combobox" aria-expanded=${isShown} aria-controls=${`${id}:list`}
        aria-activedescendant=${active < 0 ? undefined : `${id}:${active}`}
        placeholder=${field.control === "section" ? "Search, as in IPE4" : ""}
        onInput=${onInput} onKeyDown=${onKeyDown} onBlur=${onBlur} onClick=${() => setOpen(true)} />
      ${
        isShown &&
        html`
        <ul id=${`${id}:list`} role="listbox" tabindex="-1" onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()}>${options}</ul>`
      }
    </div>
    ${field.unit && html`<span class=${NUMBER.test(input.value) ? "unit" : "unit unused"}>${field.unit}</span>`}`;
}

/** @type {Record<string, (props: Props) => unknown>} */
const CONTROLS = {
  ends: Ends,
  pair: Pair,
  taper: Pair,
  factors: Factors,
  case: LoadCase,
  section: Searchable,
  steel: Searchable,
  concrete: Searchable,
  choice: OneOf,
  truth: Truth,
};

/** @param {Field} field */
export const controlFor = (field) => CONTROLS[field.control ?? field.kind] ?? Quantity;
