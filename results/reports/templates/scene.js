// A beam as traces of Plotly, for the page that `view` writes and for the workbench.

function unpack({ units, data }) {
  const whole = new Int16Array(Uint8Array.from(atob(data), c => c.charCodeAt(0)).buffer);
  return Float32Array.from(whole, (value, i) => value * units[i % units.length]);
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

function solid(layer, n, points, values, scale) {
  const ends = layer.edges.map(node => points.subarray(3 * node, 3 * node + 3));
  const borders = ends.flatMap((end, i) => i % 2 ? [] : [[end, ends[i + 1]]]);
  return [surface(layer, n, points, values, scale), lines(borders, "#1c2530", 1)];
}

// What is drawn without contours: ribs, studs and supports, the loads and braces, and the line of any cut.
function surroundings(bodies, state, depth, cutAt) {
  const traces = [
    ...bodies.map((body, n) => ({ ...triangles(unpack(state.bodies[n]), body.faces), color: body.colour, hoverinfo: "skip" })),
    ...state.marks.map(mark => lines(mark.segments, mark.colour, 4)),
  ];
  if (cutAt !== null) traces.push(lines([[[cutAt, -0.6 * depth, 0], [cutAt, 1.7 * depth, 0]]], "#000000", 3));
  return traces;
}

// The box around the beam is fixed, so that the picture does not jump from step to step.
function sceneAround(pointsOfLayers, depth, length = 2.6) {
  const points = Float32Array.from(pointsOfLayers.flatMap(each => [...each]));
  const scene = { aspectratio: {}, camera: { eye: { x: -0.25, y: -1.35, z: 0.4 } } };
  const ranges = [[0, 1], [2, -1], [1, 1]].map(([axis, sign]) => {
    const along = points.filter((_, i) => i % 3 === axis).map(value => sign * value).sort();
    return [along[0] - depth, along.at(-1) + depth];
  });
  ["x", "y", "z"].forEach((name, i) => {
    scene[`${name}axis`] = { visible: false, showspikes: false, range: ranges[i] };
    scene.aspectratio[name] = length * (ranges[i][1] - ranges[i][0]) / (ranges[0][1] - ranges[0][0]);
  });
  return scene;
}
