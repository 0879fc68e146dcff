// The run that is shown, as a model to turn and probe. One frame is fetched at a time.

const model = { run: null, scene: null, due: false, going: null };
const TURN = Math.PI / 12, ZOOM = 1.2, MODES = 4;
const LONGEST = 2.9;  // of the scene, beyond which its near end leaves the picture

function prepareModel(run) {
  if (model.run === run) return;
  Object.assign(model, { run, scene: null });
  replace("mode", option("", "Load steps"), run.model === "shell" && Array.from({ length: MODES }, (_, i) => option(i + 1, `Buckling mode ${i + 1}`)));
  Object.assign(byId("step"), { max: run.curve.x.length - 1, value: run.curve.stop });
  Object.assign(byId("cut"), { min: run.cut.ends[0], max: run.cut.ends[1], value: run.cut.x });
}

async function modesOf(run) {
  if (run.modes) return run.modes;
  if (runs.going) throw new Error("The buckling modes can be found once the run has ended.");
  byId("caption").textContent = "Finding the buckling modes…";
  const job = await ask("modes", { id: run.id });
  await watch(job, () => {});
  if (job.status !== "done") throw new Error(job.error ?? "The buckling modes were cancelled.");
  return run.modes = job;
}

function showFrame(found, cutAt) {
  const points = found.points.map(unpack);
  const traces = [
    ...found.layers.flatMap((layer, n) => solid(layer, n, points[n], unpack(layer.values), layer.scale)),
    ...surroundings(found.body_faces, found, found.depth, cutAt),
  ];
  const { clientWidth, clientHeight } = byId("solid");
  model.scene ??= sceneAround(points, found.depth, Math.min(1.25 * clientWidth / clientHeight, LONGEST));
  byId("caption").textContent = found.caption;
  byId("note").textContent = found.note;
  const layout = { scene: model.scene, showlegend: false, uirevision: model.run.id, margin: { l: 0, r: 0, t: 0, b: 50 } };
  return Plotly.react("solid", traces, layout, { displayModeBar: false, responsive: true });
}

async function fetchFrame() {
  const run = model.run, chosen = ids => new URLSearchParams(ids.map(id => [id, byId(id).value])), isMode = Boolean(byId("mode").value);
  for (const id of ["field", "level", "step", "cut"]) byId(id).disabled = isMode;
  const x = isMode ? null : +byId("cut").value;
  const [found, cut] = await Promise.all(isMode
    ? [modesOf(run).then(job => ask(`jobs/${job.id}/frame?${chosen(["mode", "scale"])}`)).catch(error => { run.modes = null; throw error; }), []]
    : [ask(`jobs/${run.id}/frame?${chosen(["field", "level", "step", "scale"])}`), ask(`jobs/${run.id}/cut?x=${x}&${chosen(["step"])}`)]);
  if (run !== model.run) return;
  byId("cut-at").textContent = isMode ? "" : `x = ${lengthInWords(x)}`;
  replace("forces", table(cut.map(([part, N, V, M]) => ({ "At the cut": part, N, V, M }))));
  await showFrame(found, x);
}

function showModel() {
  const fetchFrames = async () => {
    while (model.due) {
      model.due = false;
      await fetchFrame();
    }
  };
  model.due = true;
  return model.going ??= fetchFrames().finally(() => { model.going = null; });
}

function turnModel(event) {
  const [round, up, nearer] = {
    ArrowLeft: [TURN, 0, 1], ArrowRight: [-TURN, 0, 1], ArrowUp: [0, -TURN, 1], ArrowDown: [0, TURN, 1], "+": [0, 0, ZOOM], "-": [0, 0, 1 / ZOOM],
  }[event.key] ?? [];
  if (!nearer || !byId("solid").layout) return;
  event.preventDefault();
  const { x, y, z } = byId("solid").layout.scene.camera.eye, distance = Math.hypot(x, y, z) / nearer;
  const bearing = Math.atan2(y, x) + round, steepest = Math.PI / 2 - TURN / 2;
  const slope = Math.max(-steepest, Math.min(steepest, Math.atan2(z, Math.hypot(x, y)) + up)), level = distance * Math.cos(slope);
  Plotly.relayout("solid", { "scene.camera.eye": { x: level * Math.cos(bearing), y: level * Math.sin(bearing), z: distance * Math.sin(slope) } });
}
