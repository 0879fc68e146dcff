const byId = id => document.getElementById(id);

function unpack({ units, data }) {
  const whole = new Int16Array(Uint8Array.from(atob(data), c => c.charCodeAt(0)).buffer);
  return Float32Array.from(whole, (value, i) => value * units[i % units.length]);
}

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

function lines(segments, colour, width) {
  const along = (axis, sign) => segments.flatMap(([a, b]) => [sign * a[axis], sign * b[axis], null]);
  return { type: "scatter3d", mode: "lines", x: along(0, 1), y: along(2, -1), z: along(1, 1), line: { color: colour, width }, hoverinfo: "skip" };
}

function triangles(points, faces) {
  const corner = (first, second) => [first, second].flatMap(k => faces.filter((_, i) => i % 4 === k));
  const along = (axis, sign) => Array.from(points.filter((_, i) => i % 3 === axis), value => sign * value);
  return {
    type: "mesh3d", x: along(0, 1), y: along(2, -1), z: along(1, 1), i: corner(0, 0), j: corner(1, 2), k: corner(2, 3),
    flatshading: true, lighting: { ambient: 0.8, diffuse: 0.4, specular: 0, facenormalsepsilon: 0 },
  };
}

function surface(layer, n, points, values, { title, levels, colours }) {
  const low = levels[0], high = levels.at(-1), share = level => (level - low) / (high - low);
  return {
    ...triangles(points, layer.faces),
    intensity: layer.source.map(node => values[node]), cmin: low, cmax: high, name: "", hovertemplate: `${title}: %{intensity:.4g}`,
    colorscale: colours.flatMap((colour, i) => [[share(levels[i]), colour], [share(levels[i + 1]), colour]]),
    colorbar: { title: { text: title, side: "top" }, orientation: "h", x: 0.25 + 0.5 * n, y: -0.08, len: 0.45, thickness: 12 },
  };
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
    const points = unpack(state.points[n]), ends = layer.edges.map(node => points.subarray(3 * node, 3 * node + 3));
    const borders = ends.flatMap((end, i) => i % 2 ? [] : [[end, ends[i + 1]]]);
    return [surface(layer, n, points, values, scales[n]), lines(borders, "#1c2530", 1)];
  });
  traces.push(...data.bodies.map((body, n) => ({ ...triangles(unpack(state.bodies[n]), body.faces), color: body.colour, hoverinfo: "skip" })));
  traces.push(...state.marks.map(mark => lines(mark.segments, mark.colour, 4)));
  if (data.curve) {
    const x = data.places[byId("cut").value][0];
    traces.push(lines([[[x, -0.6 * data.depth, 0], [x, 1.7 * data.depth, 0]]], "#000000", 3));
    showForces(step);
  }
  byId("caption").textContent = state.caption;
  byId("note").textContent = state.note;
  Plotly.react("beam", traces, { scene, showlegend: false, uirevision: "kept", margin: { l: 0, r: 0, t: 0, b: 50 } }, { displaylogo: false });
}

// The box around the beam is fixed, so that the picture does not jump from step to step.
const last = Float32Array.from(data.states.at(-1).points.flatMap(each => [...unpack(each)]));
const scene = { aspectratio: {}, camera: { eye: { x: -0.25, y: -1.35, z: 0.4 } } };
const ranges = [[0, 1], [2, -1], [1, 1]].map(([axis, sign]) => {
  const along = last.filter((_, i) => i % 3 === axis).map(value => sign * value).sort();
  return [along[0] - data.depth, along.at(-1) + data.depth];
});
["x", "y", "z"].forEach((name, i) => {
  scene[`${name}axis`] = { visible: false, showspikes: false, range: ranges[i] };
  scene.aspectratio[name] = 2.6 * (ranges[i][1] - ranges[i][0]) / (ranges[0][1] - ranges[0][0]);
});
document.querySelectorAll("input, select").forEach(control => control.addEventListener("input", show));
show();
