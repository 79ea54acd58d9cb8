import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { LineMark } from '../workspace-data';
import { element } from './dom';

const MAX_NOTE_CHARS = 200;

class Note extends WidgetType {
  constructor(private readonly mark: LineMark) {
    super();
  }

  toDOM(): HTMLElement {
    const { note, tone } = this.mark;
    const textContent = note.length > MAX_NOTE_CHARS ? `${note.slice(0, MAX_NOTE_CHARS)}…` : note;
    return element('div', { className: `cm-note note ${tone}`, textContent });
  }
}

export const setLineMarks = StateEffect.define<LineMark[]>();

/** The failing and the hot line of the last run, each with its note. Any edit clears them, as they may no longer be true. */
export const lineMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, docChanged, newDoc }) {
    const marks: LineMark[] | undefined = effects.find((it) => it.is(setLineMarks))?.value;
    if (!marks) return docChanged ? Decoration.none : shown;
    const ranges = marks.flatMap((mark) => [
      Decoration.line({ class: `cm-blamed ${mark.tone}` }).range(newDoc.line(mark.line).from),
      Decoration.widget({ widget: new Note(mark), block: true, side: 1 }).range(newDoc.line(mark.line).to),
    ]);
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
