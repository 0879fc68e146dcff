// FE runs: the one that is shown, its curve, and the earlier ones.

// The list outlives a reload of the page.
const runs = { all: JSON.parse(sessionStorage.getItem(`${TOKEN} runs`)) ?? [], shown: null, going: null, followed: null };
runs.count = runs.all.at(-1)?.number ?? 0;
const MOST_LISTED = 4;  // besides those that are pinned
const STATUS = { starting: "Starting the solver. The first time, it compiles for a minute", running: "Solving…", cancelled: "Cancelled", failed: "Failed" };

const isCurrent = job => job.signature === signature() && job.model === byId("model").value;
const colourOf = run => COLOURS[run.number % COLOURS.length];

// An analysis starts again for each imperfection, mesh and combination. The latest path is the strong line.
function growing(run) {
  const paths = [];
  for (const [x, y] of run.steps) {
    if (!paths.length || x < paths.at(-1).x.at(-1) / 2) paths.push({ x: [], y: [] });
    paths.at(-1).x.push(x);
    paths.at(-1).y.push(y);
  }
  return paths.map((path, i) => ({ ...path, mode: "lines+markers", marker: { size: 4 }, showlegend: false, line: { color: i + 1 < paths.length ? "#c3cdd8" : colourOf(run) } }));
}

function showCurve() {
  const run = runs.shown, others = runs.all.filter(each => each.pinned && each !== run && each.curve && `${each.axes}` === `${run.axes}`);
  const line = (each, dash) => ({ ...each.curve, name: `Run ${each.number}`, mode: "lines", showlegend: others.length > 0, line: { color: colourOf(each), dash } });
  const traces = [...others.map(each => line(each, "dot")), ...(run.curve ? [line(run, "solid")] : growing(run))];
  if (run.curve) {
    const step = +byId("step").value;
    traces.push({ x: [run.curve.x[step]], y: [run.curve.y[step]], name: "The step shown", mode: "markers", showlegend: false, marker: { size: 10, color: "#1c2530" } });
    const [names, steps] = [Object.keys(run.marks ?? {}), Object.values(run.marks ?? {})];
    traces.push({
      x: steps.map(at => run.curve.x[at]), y: steps.map(at => run.curve.y[at]), text: names, name: "", mode: "markers+text", showlegend: false,
      textposition: names.map(name => name === "gross criterion" ? "bottom right" : name === "collapse" ? "top center" : "top left"),
      cliponaxis: false, marker: { size: 8, symbol: "diamond-open", color: "#1c2530" },
    });
  }
  plot("curve", traces, run.axes);
}

function showOutcome(run) {
  const [first, ...others] = run.lines ?? [], stopped = { cancelled: "Cancelled. There is no failure load.", failed: `No failure load: ${run.error}.` };
  const failed = run.failed_checks?.length && `This answer failed its own checks: ${run.failed_checks.join(", ")}.`;
  const isSound = run.status === "cancelled" || (run.finished && run.status !== "failed");
  replace("outcome", paragraphs([stopped[run.status] ?? first], isSound ? "lead" : "failed"), paragraphs([failed], "failed"));
  replace("remarks", !stopped[run.status] && [paragraphs(run.warnings, "warning"), paragraphs([...others, run.test])]);
  replace("against", table(run.combinations), run.rule_sets && folded("against-rules", "The rule sets against this run", table(run.rule_sets)),
    run.methods?.length && folded("against-methods", "The papers' methods against this run", table(run.methods)));
}

function flat(contents, path = []) {
  return typeof contents === "object" ? Object.entries(contents).flatMap(([key, each]) => flat(each, [...path, key])) : [[path.join("."), contents]];
}

function differences(run) {
  const [then, now] = [run.contents, beam.seen?.contents ?? {}].map(contents => new Map(flat(contents)));
  const keys = [...new Set([...then.keys(), ...now.keys()])].filter(key => then.get(key) !== now.get(key));
  const named = keys.slice(0, 2).map(key => then.has(key) ? `${key} = ${then.get(key)}` : `no ${key}`);
  return [...named, ...(keys.length > 2 ? [`${keys.length - 2} more`] : [])].join(", ") || "nothing";
}

function runRow(run) {
  const pin = told(async ({ target }) => {
    try { await ask("pin", { id: run.id, pinned: target.checked }); run.pinned = target.checked; } finally { showRuns(); if (runs.shown) showCurve(); }
  });
  const button = (text, click) => html("button", { class: "quiet", id: `${text}:${run.id}`, "aria-label": `${text} run ${run.number}`, click }, text);
  return {
    Pin: html("input", { type: "checkbox", id: `pin:${run.id}`, checked: run.pinned, "aria-label": `Pin run ${run.number}`, change: pin }),
    Run: html("b", { style: `color: ${colourOf(run)}` }, `${run.number}`), Model: run.model, "Differs from the beam above by": differences(run),
    Answer: run.lines[0].split(": ")[0], Mechanism: run.mechanism, "Failed checks": run.failed_checks.join(", "),
    " ": [button("Show", told(() => showRun(run))), button("Restore", () => { remember(null); byId("model").value = run.model; setText(run.text); })],
  };
}

function showRuns() {
  const done = runs.all.filter(run => run.status === "done"), recent = done.filter(run => !run.pinned).slice(-MOST_LISTED);
  runs.all = runs.all.filter(run => run.pinned || recent.includes(run) || run === runs.going);
  const listed = runs.all.filter(run => run.status === "done");
  byId("history").hidden = !listed.length;
  replace("runs", table(listed.map(runRow)));
  sessionStorage.setItem(`${TOKEN} runs`, JSON.stringify(listed));
}

function showTakeAway(run) {
  const stored = (title, name) => html("a", { href: `/api/jobs/${run.id}/${name}?token=${TOKEN}`, download: name }, title);
  const unsaved = !(isSaved(run.text) && run.file === beam.diskFile);
  replace("take-away", html("b", {}, "Take away"), download("Beam file", run.file, run.text), stored("Result", "result.h5"), stored("Report", "report.html"),
    html("code", { id: "command" }, run.command), unsaved && html("span", { class: "faint" }, "repeats it, once this run's beam is saved"));
}

function markStale() {
  const run = runs.shown;
  for (const id of ["fe", "result"]) byId(id).classList.toggle("stale", Boolean(run) && !isCurrent(run));
  if (run?.curve) showTakeAway(run);
}

async function showRun(run) {
  const isNew = run !== runs.shown || run.status === "done";
  runs.shown = run;
  byId("status").textContent = STATUS[run.status] ?? `Run ${run.number}`;
  byId("result").hidden = !run.curve;
  if (run.curve) prepareModel(run);
  if (isNew || run.lines || ENDED.includes(run.status)) showOutcome(run);
  showCurve();
  markStale();
  if (run.curve) await showModel();
}

async function startRun() {
  const asked = await validBeam(), contents = beam.seen.contents;
  runs.followed = `${signature()} ${asked.model}`;
  const run = { ...asked, contents, ...await ask("run", asked), number: ++runs.count };
  runs.all.push(runs.shown = runs.going = run);
  showOutcome(run);
  byId("cancel").disabled = false;
  await watch(run, () => runs.shown === run && showRun(run).catch(error => notice(error.message)));
  if (runs.going !== run) return;
  runs.going = null;
  if (document.activeElement === byId("cancel")) byId("run").focus();
  byId("cancel").disabled = true;
  showRuns();
  followEdits();
}

// A run is left to finish, since a cancelled solver takes longer to start again than most beams take to solve.
function followEdits() {
  const wanted = `${signature()} ${byId("model").value}`;
  if (!byId("follow").checked || runs.going || !signature() || wanted === runs.followed) return;
  runs.followed = wanted;
  told(startRun)();
}

onChange.push(markStale, followEdits);
onPreview.push(showRuns, ({ signature, to_collapse }) => { if (signature) byId("to-collapse").checked = to_collapse; });
