/** A problem in the making: its kinds as data that can still be changed. */
import type { Args } from '../../harnesses/call/calling';

export interface Lengths {
  min: number;
  /** Left out where it follows the draft's size. */
  max?: number;
}

export type Shape =
  | { is: 'number'; min: number; max: number; grows?: boolean }
  | { is: 'bigint'; min: number; max: number }
  | { is: 'bool' }
  | { is: 'oneOf'; values: unknown[] }
  | ({ is: 'text'; alphabet: string; words?: string[] } & Lengths)
  | ({ is: 'list' | 'set' | 'linkedList' | 'tree' | 'grid'; item: Shape; traits: string[] } & Lengths)
  | ({ is: 'record' | 'map'; key: Shape; item: Shape } & Lengths)
  | ({ is: 'graphNode' } & Lengths)
  /** `nodes` names the parameter that counts them, for a list of edges. */
  | ({ is: 'graph'; nodes?: string; weighted: boolean } & Lengths)
  | { is: 'tuple' | 'union'; parts: Shape[] }
  | { is: 'nullable'; item: Shape }
  | { is: 'object'; fields: Field[] }
  | ({ is: 'recursive'; name: string; item: Shape } & Lengths)
  | { is: 'self'; name: string }
  | { is: 'nodeOf'; param: string };

export interface Field {
  name: string;
  shape: Shape;
}

export interface Signature {
  name: string;
  params: Field[];
  /** Null for `void`. */
  returns: Shape | null;
}

export interface Rule {
  sentence: string;
  /** An expression, and a statement that makes it hold, in terms of the parameters. */
  holds: string;
  repair: string;
}

export interface Draft extends Signature {
  title: string;
  /** For a class, whose constructor takes `params`. */
  methods?: Signature[];
  /** The greatest length of a parameter, or the most calls. */
  size: number;
  /** What numbers the results hold. */
  numbers: 'whole' | 'fractional' | 'infinite';
  inPlace?: string;
  isCopy?: boolean;
  rules: Rule[];
  answerable?: string;
  growth?: string;
  example?: { args: Args; result: unknown };
  edges?: Record<string, Args>;
}

/** A part of the input that has bounds of its own. */
export interface Slot {
  label: string;
  shape: Shape;
  /** Whether it is a whole parameter of a function. */
  isParam: boolean;
  valuesIn(args: Args): unknown[];
}

function within(slot: Slot): Slot[] {
  const { label, shape } = slot;
  const part = (suffix: string, inner: Shape, take: (value: never) => unknown[]): Slot[] =>
    within({
      label: label + suffix,
      shape: inner,
      isParam: false,
      valuesIn: (args) => slot.valuesIn(args).flatMap((value) => (value == null ? [] : take(value as never))),
    });
  const inner = (): Slot[] => {
    if (shape.is === 'object') return shape.fields.flatMap((it) => part(`.${it.name}`, it.shape, (v) => [v[it.name]]));
    if (shape.is === 'tuple') return shape.parts.flatMap((it, i) => part(`[${i}]`, it, (v) => [v[i]]));
    if (shape.is === 'union') return shape.parts.flatMap((it) => part('', it, (v) => [v]));
    if (shape.is === 'nullable' || shape.is === 'recursive') return part('', shape.item, (v) => [v]);
    if (shape.is === 'grid') return part('[i][j]', shape.item, (v) => Object.values(v).flat());
    if (shape.is === 'map')
      return [shape.key, shape.item].flatMap((it, i) =>
        part(i ? "'s values" : "'s keys", it, (v: unknown[][]) => v.map((entry) => entry[i])),
      );
    if (shape.is === 'record')
      return [...part("'s keys", shape.key, Object.keys), ...part("'s values", shape.item, Object.values)];
    return 'item' in shape ? part(label.endsWith('[i]') ? '[j]' : '[i]', shape.item, Object.values) : [];
  };
  return [slot, ...inner()];
}

export function slotsOf({ params, methods }: Draft): Slot[] {
  const slots = (fields: Field[], owner: string, lists: (args: Args) => Args[]): Slot[] =>
    fields.flatMap(({ name, shape }, i) =>
      within({ label: owner + name, shape, isParam: !methods, valuesIn: (args) => lists(args).map((list) => list[i]) }),
    );
  return [
    ...slots(params, '', (args) => [methods ? (args[0] as Args) : args]),
    ...(methods ?? []).flatMap((method) =>
      slots(method.params, `${method.name}()'s `, ([, calls]) =>
        (calls as Args[]).filter(([name]) => name === method.name).map((call) => call.slice(1)),
      ),
    ),
  ];
}
