import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { Prec, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import { editorTheme } from './editor-theme';

export interface Blame {
  line: number;
  tone: string;
  note: string;
}

const setBlame = StateEffect.define<Blame | null>();

/** The line that the last run blamed. Any edit clears it, as it may no longer be true. */
const blamed = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((it) => it.is(setBlame));
    if (!effect) return docChanged ? Decoration.none : marks;
    const blame: Blame | null = effect.value;
    if (!blame || blame.line > newDoc.lines) return Decoration.none;
    const mark = Decoration.line({ class: `cm-blamed ${blame.tone}`, attributes: { title: blame.note } });
    return Decoration.set(mark.range(newDoc.line(blame.line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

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

export class Editor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, text: string, onChange: (text: string) => void) {
    this.#view = new EditorView({
      parent,
      doc: text,
      extensions: [
        // The page acts on these keys, wherever the focus is. The editor must only not insert a line.
        Prec.highest(
          keymap.of(['Mod-Enter', 'Ctrl-Enter', 'Shift-Mod-Enter'].map((key) => ({ key, run: () => true }))),
        ),
        basicSetup,
        keymap.of([indentWithTab]),
        javascript({ typescript: true }),
        EditorView.lineWrapping,
        editorTheme,
        blamed,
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

  blame(blame: Blame | null): void {
    this.#view.dispatch({ effects: setBlame.of(blame) });
  }
}
