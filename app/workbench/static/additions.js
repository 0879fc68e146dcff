// What a table is given when the form adds it, so that it fits the beam as it stands.

import { entriesOf } from "./contents.js";

const PERMANENT = 1.35; // the usual factors of EN 1990
const VARIABLE = 1.5;

/** The middle of the longest stretch of the beam that has no opening, load or support. @param {Sketch} sketch */
function freePlace({ ends, openings, loads, supports, braces }) {
  const taken = [...openings.flatMap((row) => row.holes), ...loads, ...supports, ...braces].map((each) => each.x);
  const places = [...ends, ...taken].sort((a, b) => a - b);
  const gaps = places.slice(1).map((end, i) => ({ length: end - places[i], middle: (end + places[i]) / 2 }));
  const longest = gaps.reduce((a, b) => (b.length > a.length ? b : a));
  return 50 * Math.round(longest.middle / 50);
}

/** @param {Contents} load */
const isConstant = (load) => load.held === "true" || load.stage === "steel";

/** Every load needs a case once there is a combination, so those that have none are given one. @param {Contents} beam @returns {Change[]} */
function newCombination(beam) {
  const loads = entriesOf(beam.loads);
  const caseOf = (/** @type {Contents} */ load) => load.case ?? (isConstant(load) ? "permanent" : "imposed");
  const namings = loads.flatMap((load, i) => (load.case ? [] : [{ path: ["loads", i, "case"], text: caseOf(load) }]));
  const names = entriesOf(beam.combinations).map((each) => each.name);
  const isService = names.length > 0 && !names.includes("SLS");
  const name = isService
    ? "SLS"
    : ["ULS", ...names.map((_, i) => `ULS ${i + 2}`)].find((each) => !names.includes(each));
  const ultimate = [
    ["self-weight", PERMANENT],
    ...loads.map((load) => [caseOf(load), isConstant(load) ? PERMANENT : VARIABLE]),
  ];
  const factors = Object.fromEntries(ultimate.map(([key, factor]) => [key, isService ? 1 : factor]));
  return [{ path: ["combinations"], append: { name, kind: isService ? "service" : "ultimate", factors } }, ...namings];
}

/**
 * Return the changes that add a table, with its partner if it has one.
 * @param {Field} field
 * @param {Field[]} siblings
 * @param {Path} path of the table that it is added to
 * @param {Contents} beam
 * @param {Sketch | undefined} sketch
 * @returns {Change[]}
 */
export function addition(field, siblings, path, beam, sketch) {
  if (field.key === "combinations") return newCombination(beam);
  const partner = siblings.filter((other) => other.key === field.partner && !beam[other.key]);
  return [field, ...partner].map(({ key, kind, start = {} }) => {
    const values = { ...start };
    if (sketch && "x" in values) values.x = freePlace(sketch);
    if (sketch && key === "segments") values.depth = [Math.round(1.25 * sketch.depth), sketch.depth];
    if (key === "loads" && entriesOf(beam.combinations).length)
      values.case = entriesOf(beam.loads).at(-1)?.case ?? "imposed";
    return kind === "tables" ? { path: [...path, key], append: values } : { path: [...path, key], table: values };
  });
}
