import { weightOf } from '../../diagnosis/search';
import { encode } from '../../values/codec';
import type { Answered } from '../trial';

/** A small case that shows something: several different values, and an answer that is no default and no echo. */
export function chooseExample(answers: Answered[], isClass: boolean): Answered {
  const cost = ({ args, result }: Answered): number => {
    const { items, magnitude } = weightOf(args);
    const [input, answer] = [encode(args), encode(result)];
    const isBlank = !/[1-9]|"[^"]|true/.test(answer) || answer === '-1';
    const values = (text: string): number => new Set(text.match(/-?\d+|[^[\],"{}:]/g)).size;
    const shown = isClass
      ? Math.min(3, new Set((result as unknown[]).map(encode)).size) +
        new Set((args[1] as unknown[][]).map(([method]) => method)).size
      : 0;
    return (
      Math.abs(items - args.length - (isClass ? 14 : 5)) +
      Math.log2(16 + magnitude) +
      (isBlank ? 20 : 0) +
      (args.some((arg) => encode(arg) === answer) ? 8 : 0) +
      (/^1$/.test(answer) ? 3 : 0) +
      3 * args.filter((arg) => !isClass && weightOf(arg).items < 2 && weightOf(arg).magnitude < 2).length +
      (input.includes('-') ? 1 : 0) +
      (answer.length + input.length) / 25 -
      1.5 * Math.min(4, values(input)) -
      4 * shown
    );
  };
  return answers
    .map((answer) => ({ answer, cost: cost(answer) }))
    .reduce((best, next) => (next.cost < best.cost ? next : best)).answer;
}
