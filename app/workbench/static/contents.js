// A beam file's tables as the form holds them, with each value as the text of its field.

/** @param {Contents | null | undefined} contents @param {Path} path */
export function valueAt(contents, path) {
  return path.reduce((/** @type {Contents[string]} */ here, step) => here?.[step], contents);
}

/** The entries of a list of tables. @param {unknown} value @returns {Contents[]} */
export const entriesOf = (value) => (Array.isArray(value) ? value : []);

/** The items of a list that is written as `[a, "b"]`, or a single value as a list of one. @param {unknown} text */
export function itemsOf(text) {
  const inside = /^\[(.*)\]$/s.exec(String(text ?? ""))?.[1];
  if (inside === undefined) return text ? [String(text)] : [];
  const items = inside.match(/"(?:\\.|[^"\\])*"|[^,\s][^,]*/g) ?? [];
  return items.map((item) => (item.startsWith('"') ? item.slice(1, -1).replaceAll('\\"', '"') : item.trim()));
}

/** A list as TOML writes it. @param {string[]} items */
export function listOf(items) {
  const written = items.map((item) => (/^-?\d+(\.\d+)?$/.test(item) ? item : JSON.stringify(item)));
  return `[${written.join(", ")}]`;
}

/** @param {Contents} table @returns {Contents} */
function asTexts(table) {
  const asText = (/** @type {unknown} */ value) => {
    if (Array.isArray(value)) return listOf(value.map(String));
    return value && typeof value === "object" ? asTexts(value) : String(value);
  };
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, asText(value)]));
}

/**
 * Apply one change in place, as the server will to the text. A shift waits for the server, which knows the units.
 * @param {Contents} contents
 * @param {Change} change
 */
function apply(contents, { path, typed, text, shift, append, table }) {
  const key = path[path.length - 1];
  const value = typed ?? text ?? (table && asTexts(table));
  if (shift !== undefined) return;
  let parent = contents;
  for (const step of path.slice(0, -1)) {
    if (typeof parent[step] !== "object") {
      if (value === undefined && !append) return;
      parent[step] = {};
    }
    parent = parent[step];
  }
  if (append) parent[key] = [...entriesOf(parent[key]), asTexts(append)];
  else if (value !== undefined) parent[key] = value;
  else if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else delete parent[key];
}

/** @param {Contents} contents @param {Change[]} changes */
export function withChanges(contents, changes) {
  if (!changes.length) return contents;
  const changed = structuredClone(contents);
  for (const change of changes) apply(changed, change);
  return changed;
}

/**
 * List every value with its dotted key.
 * @param {Contents | string} contents
 * @param {Path} path
 * @returns {[string, string][]}
 */
export function flattened(contents, path = []) {
  if (typeof contents !== "object") return [[path.join("."), contents]];
  return Object.entries(contents).flatMap(([key, each]) => flattened(each, [...path, key]));
}
