const byId = id => document.getElementById(id);

// One value for each element: at one level of the shell, or the most severe of the three.
function elementValues(stored, field, level) {
  const width = data.fields.length, place = data.fields.indexOf(field), sign = field === "principal_min" ? -1 : 1;
  const levels = level === "envelope" ? [0, 1, 2] : [["bottom", "middle", "top"].indexOf(level)];
  const read = at => place >= 0 ? stored[at + place]
    : (stored[at] + stored[at + 1]) / 2 + sign * Math.hypot((stored[at] - stored[at + 1]) / 2, stored[at + 2]);
  const severity = value => place >= 0 ? Math.abs(value) : sign * value;
  return Array.from({ length: stored.length / width / 3 }, (_, e) =>
    levels.map(k => read((3 * e + k) * width)).reduce((a, b) => severity(b) > severity(a) ? b : a));
}

function atNodes(layer, values, size) {
  const sums = new Float32Array(layer.count), counts = new Float32Array(layer.count);
  layer.quads.forEach((node, i) => { sums[node] += values[i >> 2]; counts[node] += 1; });
  return Array.from(sums, (sum, i) => sum / counts[i] / size);
}

function showForces(step) {
  const { x, y, across, up, steps } = data.curve, at = steps[step];
  const point = { x: [x[at]], y: [y[at]], mode: "markers", marker: { size: 12, color: "#d55e00" } };
  const axis = text => ({ title: { text }, rangemode: "tozero" });
  const layout = { showlegend: false, margin: { l: 55, r: 10, t: 10, b: 45 }, xaxis: axis(across), yaxis: axis(up) };
  Plotly.react("curve", [{ x, y, line: { color: "#0072b2" } }, point], layout, { displayModeBar: false });
  byId("where").textContent = `x = ${data.places[byId("cut").value][1]}`;
  byId("forces").replaceChildren();
  for (const cells of data.cuts[step][byId("cut").value]) {
    const row = byId("forces").insertRow();
    cells.forEach(text => { row.insertCell().textContent = text; });
  }
}

function show() {
  const step = +byId("step").value, state = data.states[step];
  const scales = data.scales[data.curve ? `${byId("field").value} ${byId("level").value}` : "mode"];
  const traces = data.layers.flatMap((layer, n) => {
    const values = data.nodal?.[step]
      ?? atNodes(layer, elementValues(unpack(data.values[step][n]), scales[n].field, byId("level").value), scales[n].size);
    return solid(layer, n, unpack(state.points[n]), values, scales[n]);
  });
  traces.push(...surroundings(data.bodies, state, data.depth, data.curve ? data.places[byId("cut").value][0] : null));
  if (data.curve) showForces(step);
  byId("caption").textContent = state.caption;
  byId("note").textContent = state.note;
  Plotly.react("beam", traces, { scene, showlegend: false, uirevision: "kept", margin: { l: 0, r: 0, t: 0, b: 50 } });
}

const scene = sceneAround([data.states[data.first], data.states.at(-1)].flatMap(state => state.points.map(unpack)), data.depth);
document.querySelectorAll("input, select").forEach(control => control.addEventListener("input", show));
show();
