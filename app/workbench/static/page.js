// The page: its layout, its keys, and its start. Text is only ever set as text, so a name cannot become markup.

import { BeamTab } from "./beam-tab.js";
import { followEdits, redo, undo } from "./editing.js";
import { Editor } from "./editor.js";
import { openFirst, save } from "./files.js";
import { Form } from "./form.js";
import { Header, Notices } from "./header.js";
import { followJobs, look, run } from "./jobs.js";
import { keepEdits } from "./keeping.js";
import { html, render } from "./libraries.js";
import { ModelTab } from "./model-tab.js";
import { Tabs } from "./parts.js";
import { ResultsTab } from "./results-tab.js";
import { RunsTab } from "./runs-tab.js";
import { ask } from "./server.js";
import { choose, state, subscribe, told, update } from "./store.js";
import { StudyTab } from "./study-tab.js";
import { Summary } from "./summary.js";

const SIDES = { form: "Form", text: "Text" };
const TABS = { beam: "Beam", model: "FE model", results: "Results", runs: "Runs", study: "Study" };
/** @type {Record<string, (props: {state: State}) => unknown>} */
const PANELS = { beam: BeamTab, model: ModelTab, results: ResultsTab, runs: RunsTab, study: StudyTab };

/** @param {{state: State}} props */
function Page({ state }) {
  const { beam, choices } = state;
  if (!beam) return html`<${Notices} state=${state} />`;
  return html`
    <${Header} state=${state} />
    <aside aria-label="The beam">
      <${Tabs} titles=${SIDES} chosen=${choices.side} choose=${(/** @type {Choices["side"]} */ side) => choose({ side })} />
      <div class="side" hidden=${choices.side !== "form"}><${Form} key=${beam.id} state=${state} /></div>
      ${choices.side === "text" && html`<${Editor} key=${beam.id} state=${state} />`}
    </aside>
    <main id="answers" tabindex="-1">
      <${Summary} state=${state} />
      <${Tabs} titles=${TABS} chosen=${choices.tab} choose=${(/** @type {string} */ tab) => choose({ tab })} />
      <${PANELS[choices.tab]} key=${`${choices.tab} ${beam.id}`} state=${state} />
    </main>
    <${Notices} state=${state} />`;
}

/** In a field that is no part of the beam, Ctrl+Z is left to the browser. @param {KeyboardEvent} event */
function onKey(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const target = /** @type {HTMLElement} */ (event.target);
  const isOtherField = target.matches("input:not([type=checkbox], [type=range])") && !target.closest("#form");
  /** @type {Record<string, () => unknown>} */
  const actions = { enter: run, s: save, ...(isOtherField ? {} : { z: event.shiftKey ? redo : undo, y: redo }) };
  const action = actions[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  told(action)();
}

async function begin() {
  const setup = await ask("start");
  update({ setup, beams: setup.beams });
  await look();
  await openFirst(setup);
  followJobs();
}

subscribe(() => {
  document.title = `${state.beam?.file ?? "Workbench"} · vierendeel`;
  render(html`<${Page} state=${state} />`, document.body);
});
keepEdits();
followEdits();
addEventListener("keydown", onKey, { capture: true });
told(begin)();
