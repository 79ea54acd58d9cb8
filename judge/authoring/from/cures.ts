/** The plain constraints that may keep a failing input away from a model, the likeliest first. */
import { grouped } from '../../values/literal';
import type { Failure } from '../trial';
import { type Draft, type Rule, type Shape, type Slot, slotsOf } from './draft';

const ROUND = [2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 18, 20, 25, 30, 40, 50, 60, 70, 100, 200, 500, 1000, 10_000, 1e6, 1e9];

export interface Cure {
  words: string;
  /** Of two cures of one subject, the later replaces the earlier. */
  subject: string;
  apply(draft: Draft): void;
}

function changing({ label, shape }: Slot, aspect: string, words: string, change: (shape: Shape) => object): Cure {
  return {
    words: `${label} ${words}`,
    subject: `${label} ${aspect}`,
    apply(draft) {
      for (const slot of slotsOf(draft))
        if (slot.label === label && slot.shape.is === shape.is) Object.assign(slot.shape, change(slot.shape));
    },
  };
}

const isNumeric = ({ is }: Shape): boolean => is === 'number' || is === 'bigint';

function ruleCures({ params, methods }: Draft): Record<'lengths' | 'others' | 'zero', Cure[]> {
  const cure = (rule: Rule): Cure => ({
    words: rule.sentence,
    subject: rule.sentence,
    apply: (draft) => void draft.rules.push(rule),
  });
  const named = (sort: RegExp): string[] =>
    methods ? [] : params.filter(({ shape }) => sort.test(shape.is)).map(({ name }) => name);
  const [lists, numbers] = [named(/^(list|text)$/), named(/^number$/)];
  const pairs = (names: string[]): string[][] => names.flatMap((a, i) => names.slice(i + 1).map((b) => [a, b]));
  const indexed = [...lists, ...named(/^(graph|linkedList)$/)].flatMap((list) => numbers.map((n) => [list, n]));
  return {
    lengths: pairs(lists).map(([a, b]) =>
      cure({
        sentence: `${a} and ${b} have the same length`,
        holds: `${a}.length === ${b}.length`,
        repair: `[${a}, ${b}] = [${a}.slice(0, ${b}.length), ${b}.slice(0, ${a}.length)]`,
      }),
    ),
    others: [
      ...indexed.flatMap(([list, n]) => {
        const index = cure({
          sentence: `${n} is an index of ${list}`,
          holds: `${n} >= 0 && ${n} < ${list}.length`,
          repair: `${n} = Math.abs(${n}) % ${list}.length`,
        });
        const count = cure({
          sentence: `${n} is from 1 to the length of ${list}`,
          holds: `${n} >= 1 && ${n} <= ${list}.length`,
          repair: `${n} = 1 + (Math.abs(${n}) % ${list}.length)`,
        });
        return /^(k|n|count|size|width|window\w*)$/.test(n) ? [count, index] : [index, count];
      }),
      ...pairs(numbers).map(([a, b]) =>
        cure({
          sentence: `${a} is at most ${b}`,
          holds: `${a} <= ${b}`,
          repair: `if (${a} > ${b}) [${a}, ${b}] = [${b}, ${a}]`,
        }),
      ),
    ],
    zero: numbers
      .toReversed()
      .map((n) => cure({ sentence: `${n} is not 0`, holds: `${n} !== 0`, repair: `${n} ||= 1` })),
  };
}

/** The greatest length or magnitude that a slot has in an input. */
function measure({ shape, valuesIn }: Slot, args: unknown[]): number {
  const sizeOf = (value: unknown): number => {
    if (isNumeric(shape)) return Math.abs(Number(value)) || 0;
    if (shape.is === 'grid') return Math.max((value as []).length, (value as [][])[0]?.length ?? 0);
    return Object.values(value ?? []).filter((part) => shape.is !== 'tree' || part !== null).length;
  };
  return valuesIn(args).reduce((most: number, value) => Math.max(most, sizeOf(value)), 0);
}

/** Lower maxima, for the greatest parts of an input first. */
function caps(draft: Draft, { args }: Failure): Cure[] {
  const measured = slotsOf(draft)
    .filter(({ shape }) => 'min' in shape)
    .map((slot) => ({ slot, size: measure(slot, args) }))
    .sort((a, b) => b.size - a.size);
  return measured.flatMap(({ slot, size }) => {
    const isItem = isNumeric(slot.shape) && !slot.isParam;
    const max = ROUND.findLast((round) => round <= (isItem && size > 12 ? Math.max(10, Math.sqrt(size)) : size * 0.85));
    if (max === undefined || max < (slot.shape as { min: number }).min) return [];
    return isNumeric(slot.shape)
      ? changing(slot, 'max', `is within ${grouped(max)} of 0`, (shape) => ({
          max,
          min: Math.max((shape as { min: number }).min, -max),
        }))
      : changing(slot, 'max', `has a length of at most ${max}`, () => ({ max }));
  });
}

export function curesFor(draft: Draft, failure: Failure): Cure[] {
  const slots = slotsOf(draft);
  const where = (test: (shape: Shape) => boolean): Slot[] => slots.filter(({ shape }) => test(shape));
  const atLeast = (min: number): Cure[] =>
    where((shape) => 'min' in shape && !isNumeric(shape) && shape.min === min - 1).map((slot) =>
      changing(slot, 'min', min === 1 ? 'is not empty' : `has a length of at least ${min}`, () => ({ min })),
    );
  const from = (min: number): Cure[] =>
    where((shape) => isNumeric(shape) && (shape as { min: number }).min < min).map((slot) =>
      changing(slot, 'min', min ? 'is at least 1' : 'is not negative', () => ({ min })),
    );
  const having = (trait: string, test: (shape: Shape & { item: Shape }) => boolean): Cure[] =>
    where((shape) => 'traits' in shape && test(shape)).map((slot) =>
      changing(slot, trait, `is ${trait}`, () => ({ traits: [trait] })),
    );
  const grids = where((shape) => shape.is === 'list' && shape.item.is === 'list' && shape.item.min < 2).map((slot) =>
    changing(slot, 'grid', 'is rectangular and not empty', (shape) => ({
      is: 'grid',
      min: 1,
      item: (shape as { item: { item: Shape } }).item.item,
    })),
  );
  const rules = ruleCures(draft);
  const indexes: Cure = {
    words: "the constructor's sizes are from 10 to 100, and the methods' numbers from 0 to 9",
    subject: 'indexes',
    apply(changed) {
      for (const { shape } of changed.params) if ('min' in shape) Object.assign(shape, { min: 10, max: 100 });
      for (const { shape } of changed.methods?.flatMap(({ params }) => params) ?? [])
        if (shape.is === 'number') Object.assign(shape, { min: 0, max: 9 });
    },
  };
  const lower = failure.sort === 'excess' ? caps(draft, failure) : [];
  const isTiny = slots.every((slot) => measure(slot, failure.args) <= 4);
  return [
    ...(isTiny ? [] : lower),
    ...grids,
    ...atLeast(1),
    ...rules.lengths,
    ...from(0),
    ...rules.zero,
    ...from(1),
    ...rules.others,
    ...having('square', ({ is }) => is === 'grid'),
    ...having('sorted', ({ is, item }) => /list$/i.test(is) && /^(number|text)$/.test(item.is)),
    ...atLeast(2),
    ...atLeast(3),
    ...(draft.methods && draft.params.length > 0 ? [indexes] : []),
    // Such keys as "constructor" trouble a model that counts in a plain object.
    ...where((shape) => shape.is === 'text' && shape.alphabet.includes('t')).map((slot) =>
      changing(slot, 'alphabet', 'has no letter after "m"', (shape) => ({
        alphabet: (shape as { alphabet: string }).alphabet.replace(/[n-z]/g, ''),
      })),
    ),
  ];
}
