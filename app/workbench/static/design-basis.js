// The part of the form that chooses the design code, its factors, and a design by analysis.

import { Choice, idOf, optionsOf } from "./controls.js";
import { change } from "./editing.js";
import { html } from "./libraries.js";
import { isChecked } from "./parts.js";

const EUROCODE_KEYS = ["p355", "en1993_1_13"];
const AISC_KEYS = ["aisc_dg2", "aisc_dg31"];

/** The keys of `[factors]` that this part sets. The form leaves them out elsewhere, until more is asked for. */
export const BASIS_KEYS = [...EUROCODE_KEYS, ...AISC_KEYS, "fe"];

/** As `--design` does, it sets the basis of all four codes. @param {string} basis @returns {Change[]} */
function withBasis(basis) {
  const set = (/** @type {string} */ key, /** @type {string} */ text) => ({
    path: ["factors", key],
    ...(basis === "nominal" ? {} : { text }),
  });
  return [
    ...EUROCODE_KEYS.map((key) => set(key, "design")),
    ...AISC_KEYS.map((key) => set(key, basis === "asd" ? "asd" : "lrfd")),
  ];
}

/** @param {{state: State, beam: Contents}} props */
export function DesignBasis({ state, beam }) {
  const { setup, drawn } = state;
  const field = setup?.schema.find((each) => each.key === "code");
  if (!setup || !field) return null;
  const stated = String(beam.code ?? "").toLowerCase();
  const code = stated || (drawn?.code ?? "p355");
  const isByAnalysis = (beam.factors?.fe ?? "nominal") !== "nominal";
  const format = (/** @type {string} */ of) => ({ path: ["factors", "fe"], text: setup.safety_formats[of] });

  const chooseCode = (/** @type {string} */ chosen) => {
    if (!chosen) return change([{ path: ["code"] }]);
    change([{ path: ["code"], text: chosen }, ...(isByAnalysis ? [format(chosen)] : [])]);
  };
  const basis = beam.factors?.[code.replaceAll("-", "_")] ?? "nominal";
  const factored = code.startsWith("aisc")
    ? [
        ["lrfd", "LRFD"],
        ["asd", "ASD"],
      ]
    : [["design", "With partial factors"]];
  const chooseAnalysis = (/** @type {Event} */ event) => {
    if (!isChecked(event)) return change([{ path: ["factors", "fe"] }]);
    change([format(code), ...(basis === "nominal" || basis === "asd" ? withBasis("design") : [])]);
  };
  const automatic = stated ? "Automatic" : `Automatic: ${field.choices?.[code]}`;
  return html`
    <section class="card" aria-label="Design basis">
      <div class="title"><h2>Design basis</h2></div>
      <div class="field" data-help=${field.help}>
        <label for=${idOf(["code"])}>${field.label}</label>
        <${Choice} id=${idOf(["code"])} options=${[["", automatic], ...optionsOf(field)]} value=${stated} choose=${chooseCode} />
      </div>
      <div class="field" data-help="Nominal resistances have no partial factors. The factors on the loads are those of your combinations.">
        <label for="basis">Resistances</label>
        <${Choice} id="basis" options=${[["nominal", "Nominal"], ...factored]} value=${basis}
          choose=${(/** @type {string} */ chosen) => change(withBasis(chosen))} />
      </div>
      <div class="field" data-help="The verdict of a run then comes from nonlinear FE with design values, by EN 1993-1-14 or AISC 360. Use it for a beam that is outside the code's range.">
        <label for="by-analysis">Design by FE</label>
        <input type="checkbox" id="by-analysis" checked=${isByAnalysis} onChange=${chooseAnalysis} />
      </div>
    </section>`;
}
