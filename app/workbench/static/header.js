// The bar with the file and the main actions, and the notices beneath the page.

import { isGoing, isSaved, jobsOf } from "./derived.js";
import { redo, undo } from "./editing.js";
import { discardDraft, listBeams, openBeam, rename, resumeDraft, save } from "./files.js";
import { cancel, look, run } from "./jobs.js";
import { html, useRef } from "./libraries.js";
import { DownloadText, inWords, isChecked, once, textOf } from "./parts.js";
import { choose, told, update } from "./store.js";

const KINDS = { file: "Files in this folder", example: "Examples", test: "Tested and published beams" };

/** The drafts other than the beam that is being edited. @param {State} state */
const otherDrafts = ({ drafts, beam }) => drafts.filter((draft) => draft.id !== beam?.id);

/** @param {{state: State}} props */
function Open({ state }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const show = told(() => {
    dialog.current?.showModal();
    return Promise.all([listBeams(), look()]);
  });
  const closing = (/** @type {() => unknown} */ action) => () => {
    dialog.current?.close();
    told(action)();
  };
  const drafts = otherDrafts(state).map((draft) => {
    const discard = told(() => discardDraft(draft).then(look));
    return html`
      <li key=${draft.id}>
        <button class="quiet draft" onClick=${closing(() => resumeDraft(draft.id))}>${draft.file}</button>
        <span class="faint">${new Date(draft.changed).toLocaleString()}</span>
        <button class="quiet" aria-label=${`Discard the edits of ${draft.file}`} onClick=${once(discard)}>Discard</button>
      </li>`;
  });
  const lists = Object.entries(KINDS).map(([kind, title]) => {
    const items = (state.beams[kind] ?? []).map((name) => {
      const open = closing(() => openBeam(kind, name));
      return html`<li key=${name}><button class="quiet" onClick=${open}>${kind === "example" ? inWords(name) : name}</button></li>`;
    });
    return items.length > 0 && html`<h3>${title}</h3><ul class="columns" id=${`${kind}s`}>${items}</ul>`;
  });
  return html`
    <button id="open" onClick=${show}>Open…${drafts.length > 0 && html` <span class="count" title="Unsaved beams">${drafts.length}</span>`}</button>
    <dialog ref=${dialog} aria-label="Open a beam">
      <div class="title"><h2>Open a beam</h2><button id="close" onClick=${() => dialog.current?.close()}>Close</button></div>
      <p class="faint">Edits that you have not saved are kept, and are listed here once you open another beam.</p>
      ${drafts.length > 0 && html`<h3>Unsaved work</h3><ul id="drafts">${drafts}</ul>`}
      ${lists}
    </dialog>`;
}

/** @param {{state: State}} props */
export function Header({ state }) {
  const { beam, choices } = state;
  if (!beam) return null;
  const going = jobsOf(state, "run").find(isGoing);
  return html`
    <header>
      <h1>vierendeel</h1>
      <${Open} state=${state} />
      <input id="file" aria-label="File" spellcheck=${false} autocomplete="off" value=${beam.file}
        onInput=${(/** @type {Event} */ event) => rename(textOf(event))} />
      <button id="save" title="Ctrl+S" onClick=${told(save)}>Save</button>
      <span id="saved" class=${isSaved(beam) ? "faint" : "unsaved"} role="status">${isSaved(beam) ? "Saved" : "Not saved"}</span>
      <button id="undo" title="Ctrl+Z" disabled=${!state.past.length} onClick=${undo}>Undo</button>
      <button id="redo" title="Ctrl+Y" disabled=${!state.future.length} onClick=${redo}>Redo</button>
      <a href="#answers" class="skip">Skip the form</a>
      <label class="follow" title="Run FE again after each edit">
        <input type="checkbox" id="follow" checked=${choices.follows}
          onChange=${(/** @type {Event} */ event) => choose({ follows: isChecked(event) })} /> Rerun on edit
      </label>
      <select id="model" aria-label="FE model" value=${choices.model}
        onChange=${(/** @type {Event} */ event) => choose({ model: textOf(event) })}>
        <option value="shell">Shell</option>
        <option value="plane">Plane stress</option>
      </select>
      <button id="run" class="primary" title="Ctrl+Enter" onClick=${once(told(run))}>Run FE</button>
      <button id="cancel" disabled=${!going} onClick=${told(() => going && cancel(going))}>Cancel</button>
    </header>`;
}

const LINK = {
  down: "The workbench is stopped. Your edits are kept in this browser: run vierendeel serve in the same folder to go on.",
  restarted: "The workbench has been restarted. Open the new address that it printed: your edits will be there.",
};

/** They stand beneath the page, so that one which comes or goes moves no button. @param {{state: State}} props */
export function Notices({ state }) {
  const { beam, link, notice, setup } = state;
  const disk = beam?.disk;
  const reopen = told(() => disk && openBeam("file", disk.file));
  return html`
    <footer role="alert">
      ${
        link !== "up" &&
        html`
        <p id="link">${LINK[link]} ${beam && html`<${DownloadText} name=${beam.file} text=${beam.text}>Download the text<//>`}</p>`
      }
      ${disk?.now === null && html`<p id="on-disk">${disk.file} is no longer on the disk. Save writes it again.</p>`}
      ${
        disk &&
        disk.now !== null &&
        disk.now !== disk.seen &&
        html`
        <p id="on-disk">${disk.file} has been changed by another program, and you have unsaved edits.
          ${" "}<button class="quiet" onClick=${reopen}>Open the new text, and keep mine as unsaved work</button></p>`
      }
      ${
        setup &&
        !setup.is_lasting &&
        html`
        <p>This folder cannot be written to, so runs and unsaved edits are kept only until the workbench stops.</p>`
      }
      ${notice && html`<p id="notice">${notice} <button class="quiet" onClick=${() => update({ notice: null })}>Dismiss</button></p>`}
    </footer>`;
}
