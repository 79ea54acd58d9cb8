/** `tsjudge` as a problem's files get it. No type checker may have seen them, so each call's arguments are checked. */
import { requireLibrary } from '../../platform/require';
import { withType } from '../../values/difference';
import { isFields } from '../../values/shape';
import * as format from './format';
import { isKind } from './kinds/kind';

const LENGTHS = { min: 'number', max: 'number', small: 'number' };
const LIST = { ...LENGTHS, distinct: 'boolean', sorted: 'boolean' };
const GRAPH = {
  nodes: '',
  edges: 'object',
  weights: 'object',
  first: 'number',
  directed: 'boolean',
  connected: 'boolean',
  acyclic: 'boolean',
  simple: 'boolean',
};

/** The type of each argument, or of each of its options. An empty one is the function's own to check. */
const TAKES: Record<string, (string | Record<string, string>)[]> = {
  int: ['number', 'number', { small: 'number' }],
  decimal: ['number', 'number', { places: 'number', nan: 'boolean' }],
  text: [{ ...LENGTHS, alphabet: 'string', pattern: 'object', means: 'string' }],
  bool: [],
  nullable: [''],
  list: ['', LIST],
  linkedList: ['', { ...LIST, cycle: 'boolean' }],
  tree: ['', { ...LENGTHS, distinct: 'boolean', search: 'boolean' }],
  grid: ['', { ...LENGTHS, rows: 'object', columns: 'object', square: 'boolean' }],
  set: ['', LENGTHS],
  map: ['', '', LENGTHS],
  record: ['', '', LENGTHS],
  recursive: ['', 'function', LENGTHS],
  graph: [GRAPH],
  graphNode: [LENGTHS, LENGTHS],
  nodeOf: ['string'],
  object: ['object'],
  inPlace: ['string', '', { upToResult: 'boolean' }],
  tolerance: ['number'],
  defineGenerators: ['object', 'object'],
};

/** What to say after a name that is not among these. */
export function otherNames(name: string, known: string[]): string {
  const { closest, distance }: typeof import('fastest-levenshtein') = requireLibrary('fastest-levenshtein');
  const near = closest(name, known);
  return distance(name, near) <= 2 ? `Did you mean "${near}"?` : `There are: ${known.join(', ')}`;
}

function checkCall(maker: string, args: unknown[]): void {
  if (maker === 'oneOf' && args.some((arg) => typeof arg === 'object' && arg !== null))
    throw new TypeError("oneOf() takes the values one by one, as in oneOf('+', '-')");
  const takes = TAKES[maker];
  for (const [i, arg] of takes ? args.entries() : []) {
    const wanted = takes[i];
    const refuse = (needs: string): never => {
      throw new TypeError(
        `${maker}() takes ${needs} as argument ${i + 1}, and got ${isKind(arg) ? 'a kind' : withType(arg)}`,
      );
    };
    if (arg === undefined || wanted === '') continue;
    if (wanted === undefined) refuse('nothing');
    if (typeof wanted === 'string') {
      if (typeof arg !== wanted) refuse(`${wanted === 'object' ? 'an' : 'a'} ${wanted}`);
      continue;
    }
    if (!isFields(arg) || isKind(arg)) refuse(`options { ${Object.keys(wanted).join(', ')} }`);
    for (const [name, value] of Object.entries(arg as object)) {
      if (!Object.hasOwn(wanted, name))
        throw new TypeError(`${maker}() has no option "${name}". ${otherNames(name, Object.keys(wanted))}`);
      if (wanted[name] && value !== undefined && typeof value !== wanted[name])
        throw new TypeError(
          `the option "${name}" of ${maker}() must be of type ${wanted[name]}, and is ${withType(value)}`,
        );
    }
  }
}

const checked = Object.entries(format).map(([name, value]) => [
  name,
  name === 'oneOf' || name in TAKES
    ? (...args: unknown[]): unknown => {
        checkCall(name, args);
        return (value as (...args: unknown[]) => unknown)(...args);
      }
    : value,
]);

export const guardedFormat: object = new Proxy(Object.fromEntries(checked), {
  get(all, name) {
    if (typeof name === 'symbol' || name in all || name === '__esModule') return all[name];
    throw new TypeError(`tsjudge does not export "${name}". ${otherNames(name, Object.keys(all))}`);
  },
});
