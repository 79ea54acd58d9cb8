import { type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { EditorView, keymap, showTooltip, type Tooltip, type ViewUpdate } from '@codemirror/view';
import { element } from '../dom';
import { explanation } from './explanation';
import type { LanguageService } from './service';

const setSignature = StateEffect.define<Tooltip | null>();

const shown = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes }) {
    for (const effect of effects) if (effect.is(setSignature)) return effect.value;
    return tooltip && !changes.empty ? { ...tooltip, pos: changes.mapPos(tooltip.pos) } : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

function beginsArgument({ transactions, state }: ViewUpdate): boolean {
  const { head } = state.selection.main;
  return transactions.some((it) => it.isUserEvent('input.type')) && /[(,]/.test(state.sliceDoc(head - 1, head));
}

/** Shows a call's signature from its bracket or a comma on, until the cursor leaves the call or Escape is pressed. */
export function signatureHelp(service: LanguageService): Extension {
  let [isWanted, latest] = [false, 0];
  const show = async (view: EditorView): Promise<void> => {
    const [pos, asked] = [view.state.selection.main.head, ++latest];
    isWanted = true;
    const found = await service.ask('signature', view.state.doc.toString(), pos);
    if (asked !== latest) return;
    isWanted = found !== null;
    const dom =
      found &&
      explanation([found.before, element('b', { textContent: found.parameter }), found.after], found.documentation);
    dom?.classList.add('signature');
    view.dispatch({ effects: setSignature.of(dom && { pos, above: true, create: () => ({ dom }) }) });
  };
  const close = (view: EditorView): void => {
    isWanted = false;
    latest++;
    // An event can come while the editor is updating.
    queueMicrotask(() => view.state.field(shown, false) && view.dispatch({ effects: setSignature.of(null) }));
  };
  return [
    shown,
    EditorView.updateListener.of((update) => {
      if (isWanted ? update.docChanged || update.selectionSet : beginsArgument(update)) show(update.view);
    }),
    EditorView.domEventObservers({
      blur: (_, view) => close(view),
      keydown: ({ key }, view) => void (key === 'Escape' && close(view)),
    }),
    Prec.high(keymap.of([{ key: 'Mod-Shift-Space', run: (view) => Boolean(show(view)) }])),
  ];
}
