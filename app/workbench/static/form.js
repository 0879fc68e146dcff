// The form, from the schema. It is built again only when a table comes or goes, so that typing is never disturbed.

const form = { schema: [], shape: null, unfolded: new Set() };
const isTable = field => Boolean(field.fields);
const idOf = path => `key:${path.join(".")}`;
const inWords = key => String(key).replaceAll("_", " ");
const at = (contents, path) => path.reduce((here, step) => here?.[step], contents);
const entriesOf = (field, own) => field.kind === "tables" && Array.isArray(own) ? own : [];

function control(field, path) {
  const id = idOf(path), common = { id, "aria-describedby": `${id}:help ${id}:problem` };
  const write = ({ target: { value } }) =>
    change([value.trim() ? { path, [field.kind === "text" ? "text" : "typed"]: value } : { path }], id);
  if (field.options) {
    const byDefault = option("", field.default ? `(${field.default})` : "");
    return html("select", { ...common, change: write }, byDefault, field.options.map(each => option(each)));
  }
  // A field that is emptied on the way to another value keeps its line in the file.
  const input = event => event.target.value.trim() && write(event), left = event => event.target.value.trim() || write(event);
  return html("input", { ...common, placeholder: field.default, spellcheck: "false", autocomplete: "off", input, change: left });
}

function valueRow(field, path) {
  const id = idOf(path);
  return html("div", { class: "field", "data-path": JSON.stringify(path), "data-required": field.required },
    html("label", { for: id }, inWords(field.key)), control(field, path), html("span", { class: "unit" }, field.unit),
    html("span", { class: "help", id: `${id}:help` }, field.help), html("span", { class: "problem", id: `${id}:problem` }));
}

function adder(field, path, siblings, contents) {
  const partner = siblings.find(other => other.key === field.partner && !contents[other.key]);
  const entry = [...path, field.key, ...(field.kind === "tables" ? [entriesOf(field, contents[field.key]).length] : [])];
  const changes = [field, partner].filter(Boolean)
    .map(({ key, kind, start }) => ({ path: [...path, key], [kind === "tables" ? "append" : "table"]: start }));
  const click = async () => {
    if (!Object.keys(field.start).length) form.unfolded.add(idOf(entry));
    await change(changes);
    (byId(idOf(entry))?.querySelector(".field:not(.unset) :is(input, select)") ?? byId(`${idOf(entry)}:all`))?.focus();
  };
  return html("button", { class: "quiet", id: `${idOf([...path, field.key])}:add`, title: field.help, click }, `+ ${inWords(field.key)}`);
}

function tableTitle(field, path) {
  const id = idOf(path), isEntry = field.kind === "tables", name = inWords(field.key) + (isEntry ? ` ${path.at(-1)}` : "");
  const unfold = ({ target }) => {
    const all = byId(id).classList.toggle("all");
    form.unfolded[all ? "add" : "delete"](id);
    target.setAttribute("aria-pressed", all);
  };
  const remove = async () => {
    await change([{ path }, ...(field.partner ? [{ path: [field.partner] }] : [])]);
    byId(`${idOf(isEntry ? path.slice(0, -1) : path)}:add`)?.focus();
  };
  return html("div", { class: "title" }, html("b", { title: field.help }, name),
    html("button", { class: "quiet", id: `${id}:all`, "aria-pressed": String(form.unfolded.has(id)), click: unfold }, "All keys"),
    (isEntry || !field.required) && html("button", { class: "quiet", "aria-label": `Remove ${name}`, click: remove }, "Remove"));
}

function tableOf(field, path, contents) {
  const id = idOf(path), tables = field.fields.filter(isTable);
  const inner = each => each.kind === "tables"
    ? entriesOf(each, contents[each.key]).map((own, i) => tableOf(each, [...path, each.key, i], own))
    : contents[each.key] && tableOf(each, [...path, each.key], contents[each.key]);
  const missing = tables.filter(each => each.kind === "tables" || !contents[each.key]);
  return html("div", { id, class: form.unfolded.has(id) ? "table all" : "table", role: "group", "aria-label": path.join(" ") || "beam" },
    tableTitle(field, path), html("p", { class: "problem", id: `${id}:problem` }),
    field.fields.filter(each => !isTable(each)).map(each => valueRow(each, [...path, each.key])),
    tables.map(inner), html("div", { class: "adders" }, missing.map(each => adder(each, path, field.fields, contents))));
}

function fill(contents) {
  for (const row of byId("form").querySelectorAll(".field")) {
    const path = JSON.parse(row.dataset.path), input = byId(idOf(path)), value = at(contents, path) ?? "";
    row.classList.toggle("unset", !value && !row.dataset.required);
    row.classList.toggle("own-unit", /[a-z%'"]/i.test(value));
    if (input === document.activeElement && edits.last === input.id) continue;
    if (input.options && ![...input.options].some(each => each.value === value)) input.append(option(value));
    input.value = value;
  }
}

// The field that a problem names, or the nearest table around it.
function placeOf(key) {
  const steps = key.split(".");
  while (steps.length && !byId(`${idOf(steps)}:problem`)) steps.pop();
  return steps.length ? idOf(steps) : null;
}

function showProblems(problems) {
  byId("form").querySelectorAll(".problem").forEach(each => each.replaceChildren());
  byId("form").querySelectorAll("[aria-invalid]").forEach(each => each.removeAttribute("aria-invalid"));
  byId("form").querySelectorAll(".faulty").forEach(each => each.classList.remove("faulty"));
  replace("problems", problems.map(([key, cause]) => {
    const place = placeOf(key), click = () => { showTab("form"); (byId(`${place}:all`) ?? byId(place)).focus(); };
    if (place) {
      byId(`${place}:problem`).append(place === `key:${key}` ? `${cause} ` : `${key}: ${cause} `);
      byId(place).closest(".field")?.classList.add("faulty");
      if (!byId(`${place}:all`)) byId(place).setAttribute("aria-invalid", "true");
    }
    return html("li", {}, key && [place ? html("button", { class: "quiet", click }, key) : key, ": "], cause.replace(/^is /, key ? "is " : "The text is "));
  }));
  byId("problems").hidden = !problems.length;
  document.body.classList.toggle("invalid", problems.length > 0);
}

function showTab(name) {
  for (const each of ["form", "text"]) {
    byId(each).hidden = each !== name;
    byId(`show-${each}`).setAttribute("aria-pressed", each === name);
  }
}

onPreview.push(({ contents, problems, refused }) => {
  byId("form").disabled = !contents;
  if (!contents) showTab("text");
  if (contents && !refused) {
    const shape = JSON.stringify(contents, (_, value) => value?.constructor === Object
      ? Object.entries(value).filter(([, each]) => typeof each === "object") : value);
    if (shape !== form.shape) replace("form", tableOf({ key: "beam", fields: form.schema, required: true }, [], contents));
    form.shape = shape;
    fill(contents);
  }
  showProblems(problems);
});
