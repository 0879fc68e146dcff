// Wires the controls, and opens the first beam.

const on = (id, event, action) => byId(id).addEventListener(event, told(action));

const openChosen = () => openBeam(...byId("beams").value.split(/:(.*)/s)).finally(() => { byId("beams").value = beam.choice; });
on("beams", "change", openChosen);
on("open", "click", openChosen);
on("save", "click", save);
on("undo", "click", undo);
on("file", "change", refresh);
on("text", "input", () => { remember("text"); setText(byId("text").value); });
on("show-form", "click", () => showTab("form"));
on("show-text", "click", () => showTab("text"));

on("run", "click", startRun);
on("cancel", "click", () => { byId("follow").checked = false; return ask("cancel", { id: runs.going.id }); });
on("model", "change", showState);
on("follow", "change", showState);
on("to-collapse", "change", ({ target }) =>
  change([{ path: ["analysis", "until"], ...(target.checked ? { text: "peak" } : {}) }, { path: ["analysis", "deflection_limit"] }]));

for (const id of ["mode", "field", "level", "step", "scale", "cut"]) on(id, "input", showModel);
on("step", "input", showCurve);
byId("solid").addEventListener("keydown", turnModel);

on("study-key", "change", offerRange);
on("study-run", "click", startStudy);
on("study-cancel", "click", () => ask("cancel", { id: study.job.id }));

addEventListener("resize", draw);
addEventListener("beforeunload", event => hasUnsavedEdits() && event.preventDefault());
addEventListener("keydown", event => {
  const action = (event.ctrlKey || event.metaKey) && { Enter: startRun, s: save }[event.key];
  if (!action) return;
  event.preventDefault();
  told(action)();
});

told(async () => {
  const found = await ask("start"), kept = JSON.parse(sessionStorage.getItem(TOKEN));
  form.schema = found.schema;
  listBeams(found.beams);
  replace("field", Object.entries(found.fields).map(([key, title]) => option(key, title)));
  replace("level", found.levels.map(level => option(level)));
  byId("level").value = "envelope";
  if (!kept) return openBeam(...found.first);
  Object.assign(beam, kept);  // the page was reloaded
  byId("file").value = kept.file;
  byId("beams").value = kept.choice;
  return setText(kept.text);
})();
