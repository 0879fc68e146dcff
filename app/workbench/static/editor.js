// The text of the beam file, in CodeMirror. Its history is the store's, which the form and the drawing share.

import { endBurst, setText } from "./editing.js";
import {
  Annotation,
  defaultHighlightStyle,
  EditorView,
  highlightActiveLine,
  html,
  keymap,
  lineNumbers,
  StreamLanguage,
  searchKeymap,
  standardKeymap,
  syntaxHighlighting,
  toggleComment,
  toml,
  useLayoutEffect,
  useRef,
} from "./libraries.js";

const PAUSE = 700; // ms, after which further typing is undone on its own
const FROM_STORE = Annotation.define();

/** Return a listener that hands each edit to the store. A step of the history is a word, or a run of deletions. */
function reportEdits() {
  let last = 0;
  return EditorView.updateListener.of(({ transactions, docChanged, selectionSet, state, changes }) => {
    if (transactions.some((each) => each.annotation(FROM_STORE))) return;
    if (!docChanged) {
      if (selectionSet) endBurst();
      return;
    }
    let inserted = "";
    changes.iterChanges((_from, _to, _newFrom, _newTo, text) => {
      inserted += text.toString();
    });
    if (Date.now() - last > PAUSE || /\s/.test(inserted)) endBurst();
    last = Date.now();
    setText(state.doc.toString(), inserted ? "typing" : "deleting");
  });
}

/** Return the one replacement that turns a text into another, so that the cursor stays. @param {string} old @param {string} text */
function difference(old, text) {
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  while (start < shorter && old[start] === text[start]) start += 1;
  let kept = 0;
  while (kept < shorter - start && old[old.length - 1 - kept] === text[text.length - 1 - kept]) kept += 1;
  return { from: start, to: old.length - kept, insert: text.slice(start, text.length - kept) };
}

/** @param {{state: State}} props */
export function Editor({ state }) {
  const parent = useRef(/** @type {HTMLElement | null} */ (null));
  const editor = useRef(/** @type {EditorView | null} */ (null));
  const text = state.beam?.text ?? "";
  useLayoutEffect(() => {
    editor.current = new EditorView({
      doc: text,
      parent: parent.current ?? undefined,
      extensions: [
        lineNumbers(),
        highlightActiveLine(),
        StreamLanguage.define(toml),
        syntaxHighlighting(defaultHighlightStyle),
        keymap.of([...standardKeymap, ...searchKeymap, { key: "Mod-/", run: toggleComment }]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "The beam file" }),
        reportEdits(),
      ],
    });
    return () => editor.current?.destroy();
  }, []);
  useLayoutEffect(() => {
    const shown = editor.current?.state.doc.toString();
    if (shown === undefined || shown === text) return;
    editor.current?.dispatch({ changes: difference(shown, text), annotations: FROM_STORE.of(true) });
  }, [text]);
  const waiting = state.link !== "up" && (state.beam?.changes.length ?? 0) > 0;
  return html`
    <div id="text" ref=${parent}></div>
    <p class="help">
      ${waiting ? "Edits from the form are waiting to be written into this text." : 'A plain number is in N, mm or MPa. Write any other unit in quotes, as in "6 m".'}
    </p>`;
}
