const byId = id => document.getElementById(id), FILTERS = ["family", "shape", "mechanism"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "triangle-down", "star", "hexagon", "cross", "x"];
const distinct = values => [...new Set(values)].sort();
// Plotly reads tags in its labels, and a user's names must stay text.
const escaped = text => String(text).replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
const mechanisms = distinct(data.cases.map(each => each.mechanism));

function element(tag, text, attributes = {}) {
  const made = ["svg", "rect", "polygon", "path"].includes(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  made.textContent = text;
  Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
  return made;
}

function drawing({ ends, span, depth, steel, holes, plates, slabs, loads }, failure) {
  const unit = (ends[1] - ends[0]) / 45, top = Math.max(depth, ...slabs.map(slab => slab[3]));
  const view = [ends[0] - unit, -unit, ends[1] - ends[0] + 2 * unit, top + 3 * unit].join(" ");
  const svg = element("svg", "", { viewBox: view, style: "width: 100%; transform: scaleY(-1)", stroke: "#1c2530", "stroke-width": unit / 25 });
  const add = (tag, attributes) => svg.append(element(tag, "", attributes));
  const box = ([left, right, low, high], fill) => add("rect", { x: left, y: low, width: right - left, height: high - low, fill });
  add("polygon", { points: steel, fill: "#c9d6e3" });
  slabs.forEach(slab => box(slab, "#dedad2"));
  plates.forEach(plate => box(plate, "#1c2530"));
  Object.entries(holes).forEach(([points, places]) => places.forEach(x => add("polygon", { points, fill: "white", transform: `translate(${x})` })));
  [0, span].forEach(x => add("path", { d: `M${x} 0l${-unit / 2} ${-0.8 * unit}h${unit}z`, fill: "#1c2530" }));
  for (const [start, end] of loads) {
    const count = Math.ceil((end - start) / unit / 2), look = { stroke: "#d55e00", "stroke-width": unit / 12, fill: "none" };
    for (let i = 0; i <= count; i++) {
      const x = start + (end - start) * i / (count || 1);
      add("path", { d: `M${x} ${top + (count ? 1 : 1.8) * unit}V${top}m${-unit / 6} ${unit / 2}L${x} ${top}l${unit / 6} ${unit / 2}`, ...look });
    }
  }
  if (failure !== null) add("path", { d: `M${failure} ${-unit}V${top}`, stroke: "#cc79a7", "stroke-width": unit / 8, "stroke-dasharray": unit / 3 });
  return svg;
}

function showCase(each) {
  const [ratio, , standing, governs, note] = each.pairs[byId("method").value];
  const verdict = `${byId("method").value}/FE is ${ratio.toFixed(3)}${governs ? `, governed by ${governs}` : ""}: ${standing}. ${note}`;
  const link = element("a", "Save the beam file", { href: URL.createObjectURL(new Blob([each.file])), download: "beam.toml" });
  byId("case").replaceChildren(element("h3", each.name), element("p", each.outcome), element("p", verdict),
    drawing(each.sketch, each.x), link, element("pre", each.file));
}

function show() {
  const method = byId("method").value, against = byId("against").value;
  const chosen = data.cases.filter(each => each.pairs[method] && FILTERS.every(key => !byId(key).selectedIndex || byId(key).value === each[key]));
  const isScored = each => each.pairs[method][2] === "scored", ratios = chosen.filter(isScored).map(each => each.pairs[method][0]);
  const traces = mechanisms.map((mechanism, i) => {
    const own = chosen.filter(each => each.mechanism === mechanism && (isScored(each) || byId("others").checked));
    const symbol = own.map(each => SYMBOLS[i % SYMBOLS.length] + (isScored(each) ? "" : "-open"));
    return {
      name: mechanism, mode: "markers", marker: { size: 8, symbol, color: data.colours[i % data.colours.length] },
      x: own.map(each => each.numbers[against] ?? (against === "FE value" ? each.pairs[method][1] : null)),
      y: own.map(each => each.pairs[method][0]), customdata: own.map(each => data.cases.indexOf(each)),
      text: own.map(each => [each.name, `${each.shape}, ${each.sketch.depth.toFixed(0)} deep, span ${each.sketch.span}`].map(escaped).join("<br>")),
      hovertemplate: "%{text}<br>ratio %{y:.3f}",
    };
  }).filter(trace => trace.x.length);
  const mean = ratios.reduce((sum, ratio) => sum + ratio, 0) / ratios.length;
  const cov = Math.sqrt(ratios.reduce((sum, ratio) => sum + (ratio - mean) ** 2, 0) / (ratios.length - 1)) / mean;
  byId("statistics").textContent = `${ratios.length} of ${chosen.length} cases are scored` + (ratios.length > 1
    ? `: mean ${mean.toFixed(3)}, CoV ${cov.toFixed(3)}, ${ratios.filter(ratio => ratio > 1).length} above FE.` : ".");
  const one = { type: "line", xref: "paper", x0: 0, x1: 1, y0: 1, y1: 1, line: { color: "#555555", width: 1 } };
  const axis = text => ({ title: { text: escaped(text) }, zeroline: false });
  const layout = { xaxis: axis(against), yaxis: axis(`${method} / ${data.references[method]}`), shapes: [one], hovermode: "closest", showlegend: true, margin: { t: 35 } };
  return Plotly.react("plot", traces, layout);
}

const fill = (id, names) => byId(id).append(...names.map(name => new Option(name, name)));
fill("method", data.methods);
fill("against", ["FE value", ...new Set(data.cases.flatMap(each => Object.keys(each.numbers)))]);
FILTERS.forEach(key => fill(key, ["every one", ...distinct(data.cases.map(each => each[key]))]));
document.querySelectorAll(".controls input, .controls select").forEach(control => control.addEventListener("input", show));
show().then(plot => plot.on("plotly_click", ({ points }) => showCase(data.cases[points[0].customdata])));
