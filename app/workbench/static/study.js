// One key through a range: FE beside the rule sets.

const study = { job: null, numbers: new Map(), suggested: null };
const SPREAD = 0.2;  // of a key's value, for the range that is first offered

function offerRange() {
  const [, number, unit] = study.numbers.get(byId("study-key").value.trim()) ?? [];
  if (number === undefined) return;
  byId("study-low").value = `${+(number * (1 - SPREAD)).toPrecision(3)}${unit}`;
  byId("study-high").value = `${+(number * (1 + SPREAD)).toPrecision(3)}${unit}`;
}

function studyTraces(cases) {
  const x = cases.map(each => each.x), names = [...new Set(cases.flatMap(each => Object.keys(each.rules ?? {})))];
  const fe = {
    x, y: cases.map(each => each.fe ?? null), text: cases.map(each => each.mechanism), name: "FE", mode: "lines+markers",
    line: { color: "#1c2530", width: 3 }, marker: { size: 9, symbol: cases.map(each => each.note ? "x" : "circle") },
  };
  const ofRules = (name, i) => ({
    x, y: cases.map(each => each.rules?.[name]?.[0] ?? null), name, mode: "lines+markers", line: { color: COLOURS[i], width: 1.5 },
    marker: { size: 8, symbol: cases.map(each => each.rules?.[name]?.[1] ? "square" : "square-open") },
  });
  return [fe, ...names.map(ofRules).filter(trace => trace.y.some(value => value !== null))];
}

function showStudy(job) {
  if (job !== study.job) return;
  const state = `${job.cases.length} of ${job.values.length} cases${{ cancelled: ", stopped", failed: `, failed: ${job.error}`, done: "" }[job.status] ?? "…"}`;
  if (state === job.state) return;
  byId("study-status").textContent = job.state = state;
  byId("study-cancel").disabled = ENDED.includes(job.status);
  const cases = job.cases.toSorted((a, b) => a.x - b.x);
  plot("study-plot", studyTraces(cases), job.axes, false);
  replace("study-notes", paragraphs(cases.map(each => each.note && `At ${each.x}: ${each.note}`), "warning"),
    html("p", { class: "faint" }, "An open square is outside that rule set's range. ", download("The study file", "study.toml", job.file),
      " repeats this: ", html("code", {}, "vierendeel study study.toml --out study")));
}

async function startStudy() {
  const asked = Object.fromEntries(["key", "low", "high", "cases"].map(name => [name, byId(`study-${name}`).value]));
  try {
    byId("study-error").textContent = "";
    study.job = await ask("study", { ...await validBeam(), ...asked });
  } catch (error) {
    byId("study-error").textContent = error.message;
    return;
  }
  showState();
  await watch(study.job, showStudy);
}

onChange.push(() => byId("study").classList.toggle("stale", Boolean(study.job) && !isCurrent(study.job)));
onPreview.push(({ contents }) => {
  if (!contents) return;
  study.numbers = new Map(flat(contents).map(([key, value]) => [key, /^(-?[\d.]+)( ?[a-z%/]*)$/i.exec(value)]).filter(([, found]) => found));
  replace("study-keys", [...study.numbers.keys()].map(key => option(key)));
  if (study.numbers.has(byId("study-key").value) || byId("study-key").value !== (study.suggested ?? "")) return;
  const keys = [...study.numbers.keys()];
  byId("study-key").value = study.suggested = keys.find(key => /height|diameter/.test(key)) ?? keys[0] ?? "";
  offerRange();
});
