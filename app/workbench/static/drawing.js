// The beam from the side, above its diagrams. Lengths come in mm, and are drawn in pixels.

// `shifts` are the moves that the last sketch does not show: they are on their way, or have made the beam impossible.
const drawing = { sketch: null, diagrams: [], scale: 1, shifts: new Map(), drag: null };
const MARGIN = 62, ARROW = 24, LABEL = 14, DIAGRAM = 44, TALLEST = 130;  // pixels
const STEPS = { mm: 10, in: 12.7 }, LARGE_STEP = 10;  // the least move in mm, and how many Shift makes

const leastMove = () => STEPS[drawing.sketch.length_unit[0]] ?? STEPS.mm;

function lengthInWords(x) {
  const [unit, size] = drawing.sketch.length_unit;
  return `${+(x / size).toFixed(1)} ${unit}`;
}

function place(node, item, further = 0) {
  const shift = (drawing.shifts.get(item.name) ?? 0) + further;
  node.setAttribute("transform", `translate(${shift * drawing.scale} 0)`);
  node.setAttribute("aria-valuenow", item.x + shift);
  node.setAttribute("aria-valuetext", `x = ${lengthInWords(item.x + shift)}`);
  if (further) byId("where").textContent = `${item.name}: x = ${lengthInWords(item.x + shift)}`;
}

function move(node, item, shift) {
  drawing.shifts.set(item.name, (drawing.shifts.get(item.name) ?? 0) + shift);
  place(node, item);
  change(item.moves.map(path => ({ path, shift })), item.name);
}

function movable(item, ...shapes) {
  if (!item.moves.length) return svg("g", {}, shapes);
  const dragged = event => Math.round((event.clientX - drawing.drag) / drawing.scale / leastMove()) * leastMove();
  const [least, most] = drawing.sketch.ends;
  const node = svg("g", {
    id: item.name, class: "movable", tabindex: 0, role: "slider", "aria-label": item.name, "aria-valuemin": least, "aria-valuemax": most,
    pointerdown(event) { drawing.drag = event.clientX; edits.last = null; node.setPointerCapture(event.pointerId); },
    pointermove(event) { if (drawing.drag !== null) place(node, item, dragged(event)); },
    pointercancel() { drawing.drag = null; draw(); },
    pointerup(event) {
      const shift = drawing.drag === null ? 0 : dragged(event);
      drawing.drag = null;
      if (shift) move(node, item, shift); else draw();
    },
    keydown(event) {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!way) return;
      event.preventDefault();
      move(node, item, way * leastMove() * (event.shiftKey ? LARGE_STEP : 1));
    },
  }, svg("title", {}, `${item.name}, x = ${lengthInWords(item.x)}`), shapes);
  place(node, item);
  return node;
}

const label = (x, y, text, anchor = "middle") => svg("text", { x, y, "text-anchor": anchor }, text);

function arrow(x0, y0, x1, y1) {
  const length = Math.hypot(x1 - x0, y1 - y0), dx = 6 * (x1 - x0) / length, dy = 6 * (y1 - y0) / length;
  const head = `M${x1 - dx - dy / 2} ${y1 - dy + dx / 2}L${x1} ${y1}L${x1 - dx + dy / 2} ${y1 - dy - dx / 2}`;
  return svg("path", { class: "load", d: `M${x0} ${y0}L${x1} ${y1}${head}` });
}

function endLoad(load, { X, Y }, row) {
  const { ends, depth } = drawing.sketch, y = Y(depth / 2);
  return ends.map((end, i) => {
    const out = i ? 1 : -1, near = X(end) + 4 * out, far = near + ARROW * out;
    const mark = load.kind !== "axial" ? svg("path", { class: "load", d: `M${near} ${y - 10}a10 10 0 0 ${i} 0 20` })
      : load.sign > 0 ? arrow(far, y, near, y) : arrow(near, y, far, y);
    return [mark, label(near, y - LABEL * (row + 1), load.labels[i], i ? "start" : "end")];
  });
}

// Each uniform load has a tier of its own, above the one before.
function transverseLoad(load, { X, Y }, tier) {
  const foot = Y(load.foot) - tier * (LABEL + ARROW / 2) - 1, isPoint = load.kind === "point";
  const top = foot - (isPoint ? ARROW + LABEL : ARROW / 2), [left, right] = [X(load.x), X(load.end)];
  const count = Math.max(1, Math.round((right - left) / 28));
  const places = isPoint ? [(left + right) / 2] : Array.from({ length: count + 1 }, (_, i) => left + (right - left) * i / count);
  return [
    svg("rect", { class: "grip", x: left - 8, y: top, width: right - left + 16, height: foot - top }),
    places.map(x => load.sign < 0 ? arrow(x, foot, x, top) : arrow(x, top, x, foot)),
    !isPoint && svg("path", { class: "load", d: `M${left} ${top}H${right}` }),
    isPoint ? label(places[0], top - 3, load.labels[0]) : label(left, top - 3, load.labels[0], "start"),
  ];
}

function loads(frame) {
  const all = drawing.sketch.loads, of = (...kinds) => all.filter(load => kinds.includes(load.kind));
  return [
    of("axial", "end-moments").map((load, row) => endLoad(load, frame, row)),
    of("uniform").map((load, tier) => movable(load, transverseLoad(load, frame, tier))),
    of("point").map(load => movable(load, transverseLoad(load, frame, 0))),
  ];
}

function support({ x, y, fixed, hung, label: text }, { X, Y }) {
  const wall = x > drawing.sketch.ends[0] ? 6 : -6;
  const d = fixed ? `M${X(x)} ${Y(y) + 8}V${Y(drawing.sketch.height) - 8}h${wall}V${Y(y) + 8}z` : `M${X(x)} ${Y(y)}l6 10h-12z`;
  return [!hung && svg("path", { class: "support", d }), label(X(x), Y(y) + 10 + LABEL, text)];
}

// Sagging moments hang below the axis.
function diagram({ name, points, greatest }, X, top) {
  const sign = name === "M" ? 1 : -1, values = points.map(([, value]) => sign * value);
  const low = Math.min(0, ...values), range = Math.max(0, ...values) - low || 1, Y = value => top + (DIAGRAM - 8) * (value - low) / range;
  const outline = [[points[0][0], 0], ...points, [points.at(-1)[0], 0]].map(([x, value]) => [X(x), Y(sign * value)]);
  return [svg("polygon", { class: "diagram", points: outline.join(" ") }), label(0, top + LABEL, name, "start"), label(0, top + 2 * LABEL, greatest, "start")];
}

function draw() {
  const { sketch, diagrams } = drawing, width = byId("drawing").clientWidth;
  if (!sketch || drawing.drag !== null) return;
  const [start, end] = sketch.ends, heights = sketch.polygons.flatMap(([, points]) => points.map(([, y]) => y));
  const low = Math.min(...heights), high = Math.max(...heights);
  const scale = drawing.scale = Math.min((width - 2.3 * MARGIN) / (end - start), TALLEST / (high - low));
  const tiers = sketch.loads.filter(load => load.kind === "uniform").length, hasPoint = sketch.loads.some(load => load.kind === "point");
  const above = 4 + Math.max(tiers * (LABEL + ARROW / 2), hasPoint ? ARROW + 2 * LABEL : LABEL);
  const X = x => width / 2 + 0.15 * MARGIN + (x - (start + end) / 2) * scale, Y = y => above + (high - y) * scale, frame = { X, Y };
  const polygon = (kind, points) => svg("polygon", { class: kind, points: points.map(([x, y]) => [X(x), Y(y)]).join(" ") });
  const below = Y(low) + 2 * LABEL + 4;
  byId("drawing").setAttribute("height", below + diagrams.length * DIAGRAM);
  replace("drawing",
    sketch.polygons.map(([kind, points]) => polygon(kind, points)),
    sketch.supports.map(each => support(each, frame)),
    sketch.openings.map(row => movable(row, row.holes.map(hole =>
      [polygon(hole.ring ? "hole ring" : "hole", hole.outline), hole.flats.map(flat => polygon("plate", flat))]))),
    loads(frame),
    sketch.braces.map(brace => movable(brace, brace.levels.map(y =>
      ["grip", "brace"].map(kind => svg("circle", { class: kind, cx: X(brace.x), cy: Y(y), r: kind === "grip" ? 10 : 4 }))))),
    diagrams.map((each, i) => diagram(each, X, below + i * DIAGRAM)),
    svg("text", { id: "where", x: width / 2, y: below - LABEL, "text-anchor": "middle" }));
}

onPreview.push(({ sketch, diagrams, name }) => {
  if (!sketch) return;
  Object.assign(drawing, { sketch, diagrams: diagrams ?? [], shifts: new Map() });
  byId("name").textContent = name;
  document.title = `${name} · vierendeel`;
  draw();
});
