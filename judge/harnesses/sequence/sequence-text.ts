import type { Form } from '../../values/forms';
import { counted, literal } from '../../values/literal';
import { liveLiteral } from '../../values/live-literal';
import type { Args, CallTextOptions } from '../call/calling';
import { argumentsText } from '../call/calling';
import type { Invocation } from '../call/protocol';
import type { Call } from './replay';

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/);

/** A class's case as statements, each with its result or its fault beside it. Calls after a marked one are left out. */
export function sequenceText(
  className: string,
  { silent = {}, params }: Invocation,
  args: Args,
  { entry = className, width = Number.POSITIVE_INFINITY, results, mark, plain }: CallTextOptions = {},
): { call: string; onOneLine: string } {
  const [constructorArgs, calls] = args as [Args, Call[]];
  const instance = instanceName(className, entry);
  const end = Math.min(calls.length, (mark?.index ?? calls.length) + 1);
  const start = Math.max(0, end - Math.max(3, Math.floor(width / 25)));
  const noteOn = (index: number): string | undefined => {
    if (index === mark?.index) return `<- ${mark.note}`;
    return index >= 0 && Array.isArray(results) && !silent[calls[index][0]]
      ? literal(results[index], width)
      : undefined;
  };
  const [constructorForm, callsForm] =
    params && !plain && !Number.isFinite(width) ? params.map(([, form]) => form) : [];
  const callForm = callsForm?.is === 'array' ? callsForm.item : null;
  const listed = (values: Args, form: Form | undefined, from: number): string =>
    form?.is === 'parts'
      ? values.map((value, i) => liveLiteral(value, form.parts[from + i])).join(', ')
      : argumentsText(values, width);
  const steps = [
    { code: `const ${instance} = new ${entry}(${listed(constructorArgs, constructorForm, 0)});`, note: noteOn(-1) },
    ...(start > 0 ? [{ code: '', note: `… ${counted(start, 'call')}` }] : []),
    ...calls.slice(start, end).map(([method, ...rest], offset) => ({
      code: `${instance}.${method}(${listed(rest, callForm?.is === 'call' ? callForm.methods[method] : null, 1)});`,
      note: noteOn(start + offset),
    })),
  ];
  return {
    call: steps.map(({ code, note }) => (note === undefined ? code : `${code} // ${note}`.trimStart())).join('\n'),
    onOneLine: steps.map(({ code, note }) => code || `${note};`).join(' '),
  };
}

/** The last word of the class's name, as `buffer` for `CircularBuffer`, where that can be a variable's name. */
function instanceName(className: string, entry: string): string {
  const word = className.replace(/^.*(?=[A-Z][a-z])/, '').toLowerCase();
  return word === entry || RESERVED.includes(word) ? 'instance' : word;
}
