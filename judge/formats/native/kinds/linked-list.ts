import { isFields } from '../../../values/shape';
import { type ListOptions, list } from './collections';
import { type Kind, lengthsOf, lengthWords, wrongType } from './kind';
import { hasParts } from './type-text';

export interface CyclicList<T> {
  values: T[];
  /** The index of the node that the last one links to; -1 for none. */
  pos: number;
}

/** The class of a node with a value and these links, as people know it. */
export function nodeClass(name: string, value: Kind, links: string[]): string {
  if (hasParts(value.type) || value.form || !value.fault(null))
    throw new TypeError(`a ${name} holds a number, a string, a boolean or a bigint, not ${value.type}`);
  const fields = [
    [`val: ${value.type}`, value.type === 'number' ? ' = 0' : ''],
    ...links.map((link) => [`${link}: ${name} | null`, ' = null']),
  ];
  return [
    `class ${name} {`,
    ...fields.map(([field]) => `  ${field};`),
    `  constructor(${fields.map((parts) => parts.join('')).join(', ')}) {`,
    ...['val', ...links].map((field) => `    this.${field} = ${field};`),
    '  }',
    '}',
  ].join('\n');
}

/** A singly linked list, written as its values. With `cycle` its last node may link back, and it is written `{ values, pos }`. */
export function linkedList<T>(item: Kind<T>, options: ListOptions & { cycle: true }): Kind<CyclicList<T>>;
export function linkedList<T>(item: Kind<T>, options?: ListOptions & { cycle?: false }): Kind<T[]>;
export function linkedList<T>(
  item: Kind<T>,
  options: ListOptions & { cycle?: boolean } = {},
): Kind<T[]> | Kind<CyclicList<T>> {
  const values = list(item, options);
  const order = (options.distinct ? ', all different' : '') + (options.sorted ? ', in ascending order' : '');
  const shared = {
    type: 'ListNode | null',
    sizes: values.sizes,
    declarations: [nodeClass('ListNode', item, ['next'])],
    describe: (name: string) => [
      `${name} is a linked list of ${lengthWords(lengthsOf(options), 'node')}${order}${options.cycle ? ', whose last may link back to one of them' : ''}`,
      ...item.describe(`each value in ${name}`),
    ],
  };
  if (!options.cycle) return { ...values, ...shared, form: { is: 'list' } };
  const linked = (items: T[], pos: number): CyclicList<T> => ({ values: items, pos: Math.min(pos, items.length - 1) });
  return {
    ...shared,
    form: { is: 'cyclic-list' },
    fault(value) {
      if (!isFields(value) || Object.keys(value).sort().join() !== 'pos,values')
        return wrongType(value, '{ values, pos }');
      const fault = values.fault(value.values);
      if (fault) return `.values${fault}`;
      const { pos } = value as unknown as CyclicList<T>;
      return Number.isInteger(pos) && pos >= -1 && pos < (value.values as T[]).length
        ? undefined
        : `.pos is ${pos}, not -1 or the index of a node`;
    },
    arbitrary: (fc, scale) =>
      fc
        .tuple(values.arbitrary(fc, scale), fc.boolean(), fc.nat(9999))
        .map(([items, loops, at]) => linked(items, loops ? at % (items.length || 1) : -1)),
    boundary: (end, spare) => linked(values.boundary(end, spare), end === 'least' ? -1 : 0),
    make({ make, manner, random }) {
      const items = make(values);
      return linked(items, manner === 'ascending' ? -1 : manner === 'descending' ? 0 : random.int(0, items.length));
    },
    sizeOf: (value) => value.values.length,
    mend: (value) => (Array.isArray(value.values) ? linked(value.values, value.pos) : value),
  } satisfies Kind<CyclicList<T>>;
}
