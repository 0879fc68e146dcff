// What every part of the page uses. Text is only ever set as text, so that a name in a file cannot become markup.

const byId = id => document.getElementById(id);
const TOKEN = new URLSearchParams(location.search).get("token");
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5195"];
const ENDED = ["done", "cancelled", "failed"];
const POLL_MS = 80;

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) => filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const paragraphs = (texts, kind) => (texts ?? []).filter(Boolean).map(text => html("p", { class: kind }, text));
const option = (value, text = value) => html("option", { value }, text);

// What had the focus keeps it, if its successor has the same id.
function replace(id, ...children) {
  const focused = byId(id).contains(document.activeElement) && document.activeElement.id;
  byId(id).replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

// Columns that are empty throughout are left out.
function table(rows) {
  const titles = [...new Set((rows ?? []).flatMap(Object.keys))].filter(title => rows.some(row => row[title]));
  return titles.length && html("table", {},
    html("tr", {}, titles.map(title => html("th", { scope: "col" }, title))),
    rows.map(row => html("tr", {}, titles.map(title => html("td", {}, row[title])))));
}

// It stays open or shut as it was.
const folded = (id, title, ...content) => html("details", { id, open: byId(id)?.open }, html("summary", { id: `${id}-title` }, title), content);

function notice(text) {
  byId("notice").textContent = text ?? "";
  byId("notice").hidden = !text;
}

async function ask(path, body) {
  const sent = body ? { method: "POST", body: JSON.stringify(body) } : {};
  const response = await fetch(`/api/${path}`, { ...sent, headers: { Authorization: `Bearer ${TOKEN}` } })
    .catch(() => { throw new Error("The workbench does not answer. Your beam is still here, under Text."); });
  const found = await response.json();
  if (!response.ok) throw Object.assign(new Error(found.error), { status: response.status });
  return found;
}

// An event's handler whose failure the user is told of.
const told = action => async event => {
  try { notice(null); await action(event); } catch (error) { notice(error.message); }
};

// Keeps `job` up to date until it ends.
async function watch(job, show) {
  for (show(job); !ENDED.includes(job.status); show(job)) {
    await new Promise(resume => setTimeout(resume, POLL_MS));
    Object.assign(job, await ask(`jobs/${job.id}`).catch(error => ({ status: "failed", error: error.message })));
  }
}

const download = (title, name, text) =>
  html("a", { download: name.split("/").at(-1), href: `data:text/plain;charset=utf-8,${encodeURIComponent(text)}` }, title);

// Plotly reads tags in its labels.
const forPlotly = text => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function plot(id, traces, [across, up], fromZero = true) {
  const axis = (text, zero) => ({ title: { text: forPlotly(text), standoff: 6 }, rangemode: zero ? "tozero" : "normal", automargin: true });
  const layout = { xaxis: axis(across, fromZero), yaxis: axis(up, true), margin: { l: 10, r: 10, t: 10, b: 10 }, font: { size: 12 } };
  byId(id).hidden = false;
  Plotly.react(id, traces, layout, { displayModeBar: false, responsive: true });
}
