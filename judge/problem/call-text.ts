import { counted, literal } from '../values/literal';
import type { Call } from '../values/replay';
import type { Args, ClassShape, Problem } from './problem';

export interface CallStyle {
  /** The name of the function or class in the submitted file. */
  entry?: string;
  /** Roughly the most characters; longer inputs are shortened. */
  width?: number;
  /** For a class: the right result of each call, shown beside it. */
  results?: unknown;
  /** For a class: the call that went wrong (-1 for the constructor), and how. Later calls are left out. */
  mark?: { index: number; note: string };
}

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/);

/** A case as TypeScript that can be pasted under the solution. */
export function callText(problem: Pick<Problem, 'classShape'>, args: Args, style: CallStyle = {}): string {
  if (problem.classShape) return sequenceText(problem.classShape, args, style);
  return `${style.entry ?? 'solution'}(${argumentsText(args, style.width)})`;
}

/** A call's text on one line. A sequence loses its comments, each of which would swallow the calls after it. */
export function onOneLine(call: string): string {
  return call
    .replace(/^\/\/ (….*)/m, '$1;')
    .replace(/("(?:[^"\\]|\\.)*")| \/\/ .*/g, '$1')
    .replaceAll('\n', ' ');
}

/** Whether this is the text of a class problem's case. */
export function isSequenceText(call: string): boolean {
  return call.startsWith('const ');
}

function argumentsText(args: Args, width = Number.POSITIVE_INFINITY): string {
  const long = args.filter((arg) => typeof arg === 'object' || typeof arg === 'string').length;
  return args.map((arg) => literal(arg, width / Math.max(1, long))).join(', ');
}

function sequenceText(shape: ClassShape, args: Args, style: CallStyle): string {
  const { entry = shape.name, width = Number.POSITIVE_INFINITY, results, mark } = style;
  const [constructorArgs, calls] = args as [Args, Call[]];
  const instance = instanceName(shape.name, entry);
  const end = Math.min(calls.length, (mark?.index ?? calls.length) + 1);
  const start = Math.max(0, end - Math.max(3, Math.floor(width / 25)));
  const lines = calls.slice(start, end).map(([method, ...rest], offset) => {
    const line = `${instance}.${method}(${argumentsText(rest, width)});`;
    if (start + offset === mark?.index) return `${line} // <- ${mark.note}`;
    const shown = Array.isArray(results) && shape.methods[method].returns;
    return shown ? `${line} // ${literal(results[start + offset], width)}` : line;
  });
  if (start > 0) lines.unshift(`// … ${counted(start, 'call')}`);
  const first = `const ${instance} = new ${entry}(${argumentsText(constructorArgs, width)});`;
  return [mark?.index === -1 ? `${first} // <- ${mark.note}` : first, ...lines].join('\n');
}

/** The last word of the class's name, as `buffer` for `CircularBuffer`, where that can be a variable's name. */
function instanceName(className: string, entry: string): string {
  const word = className.replace(/^.*(?=[A-Z][a-z])/, '').toLowerCase();
  return word === entry || RESERVED.includes(word) ? 'instance' : word;
}
