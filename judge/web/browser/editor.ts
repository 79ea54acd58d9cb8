import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { Compartment, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { Language, LineMark } from '../workspace-data';
import { editorTheme } from './editor-theme';
import type { Answers } from './language/protocol';
import { lineMarks, setLineMarks } from './line-marks';

/** Typing over coloured text, Chromium would write that colour in a style attribute, which the site's policy refuses. */
const typesOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { from, to } = view.state.selection.main;
    if (inputType !== 'insertText' || data === null || from === to || view.composing) return false;
    const plain = () =>
      view.state.update(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    // Among the handlers is the one that puts brackets around a selection.
    if (!view.state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, data, plain)))
      view.dispatch(plain());
    return true;
  },
});

const LEAVE_WITHIN_MS = 2000;

/** CodeMirror lets Tab leave after an Escape only if that Escape had no selection to drop and no list to close. */
const escapeFreesTab = EditorView.domEventObservers({
  keydown({ key }, view) {
    if (key === 'Escape') view.setTabFocusMode(LEAVE_WITHIN_MS);
  },
});

/**
 * CodeMirror measures its lines only while it is in the window or has somewhere to scroll to. On a narrow screen it
 * begins below the statement, where its line numbers would keep a guessed height. A scroll with this margin makes it
 * measure, and moves the editor's own text but never the page.
 */
const QUIET_MARGIN = 0.25;
const scrollsOnlyItself = EditorView.scrollHandler.of((view, { head }, { xMargin }) => {
  if (xMargin !== QUIET_MARGIN) return false;
  const [{ top, bottom }, { scrollDOM }] = [view.lineBlockAt(head), view];
  if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight - view.defaultLineHeight)
    scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  return true;
});
const reveal = (at: number) => EditorView.scrollIntoView(at, { xMargin: QUIET_MARGIN });

export class Editor {
  readonly #view: EditorView;
  readonly #parts = {
    keys: new Compartment(),
    language: new Compartment(),
    font: new Compartment(),
    assistance: new Compartment(),
  };

  constructor(parent: HTMLElement, text: string, onChange: (text: string) => void) {
    this.#view = new EditorView({
      parent,
      doc: text,
      extensions: [
        // The page acts on these keys, wherever the focus is. The editor must only not insert a line.
        Prec.highest(
          keymap.of(['Mod-Enter', 'Ctrl-Enter', 'Shift-Mod-Enter'].map((key) => ({ key, run: () => true }))),
        ),
        // Vim's keys must come before the usual ones.
        Object.values(this.#parts).map((part) => part.of([])),
        basicSetup,
        keymap.of([indentWithTab]),
        EditorView.lineWrapping,
        editorTheme,
        lineMarks,
        scrollsOnlyItself,
        typesOverSelection,
        escapeFreesTab,
        EditorView.cspNonce.of(document.querySelector<HTMLElement>('link[nonce]')?.nonce ?? ''),
        EditorView.contentAttributes.of({ 'aria-label': 'Source. Press Escape and then Tab to leave.' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces all the text, as one step that can be undone. */
  replace(text: string): void {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      annotations: isolateHistory.of('full'),
    });
    this.#view.focus();
  }

  /** Makes the formatter's edits, as one step that can be undone. */
  edit(changes: Answers['format']): void {
    this.#view.dispatch({ changes, annotations: isolateHistory.of('full') });
    this.#view.focus();
  }

  /** Marks these lines in place of any others, and scrolls to the first. */
  mark(marks: LineMark[]): void {
    const { doc } = this.#view.state;
    const within = marks.filter(({ line }) => line >= 1 && line <= doc.lines);
    const scroll = within.slice(0, 1).map(({ line }) => reveal(doc.line(line).from));
    this.#view.dispatch({ effects: [setLineMarks.of(within), ...scroll] });
  }

  setLanguage(language: Language): void {
    this.#view.dispatch({ effects: this.#parts.language.reconfigure(javascript({ typescript: language === 'ts' })) });
  }

  setFontPx(px: number): void {
    const font = this.#parts.font.reconfigure(EditorView.theme({ '.cm-scroller': { fontSize: `${px}px` } }));
    this.#view.dispatch({ effects: [font, reveal(this.#view.state.selection.main.head)] });
  }

  setKeys(keys: Extension): void {
    this.#view.dispatch({ effects: this.#parts.keys.reconfigure(keys) });
  }

  setAssistance(assistance: Extension): void {
    this.#view.dispatch({ effects: this.#parts.assistance.reconfigure(assistance) });
  }
}
