// The rule sets' utilisations under the file's loads.

function ruleSet({ id, title, utilisation, load_factor, check, limits, basis }) {
  const share = html("span", { style: `width: ${100 * Math.min(utilisation ?? 0, 1)}%` });
  const outside = limits.length && `Out of range: ${limits.join("; ")}`;
  return html("div", { class: `rule-set ${outside ? "outside" : utilisation > 1 ? "over" : ""}` },
    html("b", {}, title), html("span", { class: "bar" }, share),
    html("b", { class: "utilisation", id: `utilisation:${id}` }, utilisation?.toFixed(2) ?? "-"),
    paragraphs([check && `Highest: ${check}. Load factor ${load_factor}, ${basis}`], "faint"), paragraphs([outside], "warning"));
}

onPreview.push(found => {
  if (!found.rule_sets) return;
  byId("rules-under").textContent = `Utilisation under ${found.combination ?? "the stated loads"}`;
  replace("rules", paragraphs(found.verdict.slice(0, 1), "verdict"), paragraphs(found.verdict.slice(1), "faint"),
    found.rule_sets.map(ruleSet), table(found.combinations), paragraphs([found.deflection], "faint"),
    paragraphs(found.warnings, "warning"), found.methods.length && folded("methods", "The papers' methods", table(found.methods)));
});
