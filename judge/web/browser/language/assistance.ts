import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { explanation } from './explanation';
import type { LanguageService } from './service';
import { signatureHelp } from './signature-help';

const CHECK_AFTER_MS = 400;
const NAME = /[\p{ID_Continue}$#]*/u;

/** CodeMirror's icon for each of TypeScript's kinds. The rest are variables. */
const ICONS: Record<string, string> = {
  class: 'class',
  const: 'constant',
  enum: 'enum',
  function: 'function',
  getter: 'property',
  interface: 'interface',
  keyword: 'keyword',
  'local function': 'function',
  method: 'method',
  module: 'namespace',
  property: 'property',
  string: 'text',
  type: 'type',
};

function completions(service: LanguageService): CompletionSource {
  return async (context) => {
    const { state, pos, explicit } = context;
    const from = context.matchBefore(new RegExp(`${NAME.source}$`, 'u'))?.from ?? pos;
    const isBegun = from < pos ? !/\d/.test(state.sliceDoc(from, from + 1)) : state.sliceDoc(pos - 1, pos) === '.';
    if (!isBegun && !explicit) return null;
    const text = state.doc.toString();
    const entries = await service.ask('completions', text, pos);
    if (!entries?.length) return null;
    const options = entries.map(({ name, kind, rank }) => ({
      label: name,
      type: ICONS[kind] ?? 'variable',
      boost: -rank,
      async info() {
        const found = await service.ask('completionDetail', text, pos, name);
        return found && explanation([found.code], found.documentation);
      },
    }));
    return { from, options, validFor: (typed) => NAME.exec(typed)?.[0] === typed };
  };
}

/** Completion, errors, types and signatures. `onChecked` gets the number of errors, or null if it is not known. */
export function assistance(service: LanguageService, onChecked: (errors: number | null) => void): Extension {
  return [
    autocompletion({ override: [completions(service)] }),
    linter(
      async ({ state }) => {
        const errors = await service.ask('errors', state.doc.toString());
        onChecked(errors?.length ?? null);
        return (errors ?? []).map((error) => ({ ...error, severity: 'error' }));
      },
      { delay: CHECK_AFTER_MS },
    ),
    hoverTooltip(async ({ state }, at) => {
      const found = await service.ask('hover', state.doc.toString(), at);
      if (!found) return null;
      const create = () => ({ dom: explanation([found.code], found.documentation) });
      return { pos: found.from, end: found.to, above: true, create };
    }),
    signatureHelp(service),
  ];
}
