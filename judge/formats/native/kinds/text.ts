import { literal } from '../../../values/literal';
import {
  type Arbitrary,
  clamped,
  drawnLengths,
  type FastCheck,
  type Kind,
  type LengthOptions,
  lengthFault,
  lengthsOf,
  lengthWords,
  type Scale,
  wrongType,
} from './kind';

export interface TextOptions extends LengthOptions {
  /** The characters allowed. Any Unicode is, unless this or `pattern` is given. */
  alphabet?: string;
  /** A pattern that the whole text matches, from `^` to `$`. */
  pattern?: RegExp;
  /** What the alphabet or pattern means, to follow "is" in the printed constraints: `a decimal number`. */
  means?: string;
}

/** Texts that trouble solutions which key a plain object, test for truth, or compare loosely. Most telling first. */
const AWKWARD = ['a', 'constructor', '', '1', '__proto__', 'B', '0', 'b', 'toString', '10', 'A', 'a,b', 'null', '01'];
/** The last two come in one order by code unit, and in the other by code point. */
const UNICODE = [...'abZ07 ,|:"\\\néß中\uff5e😀'];

/** How far fast-check repeats a part of a pattern at each of its sizes, roughly. */
const REPEATS = { xsmall: 1, small: 10, medium: 100, large: 1000 } as const;

/** The least size at which a pattern's texts often reach `minLength`; below it, drawing one would never end. */
function patternSize(minLength: number, scale: Scale): keyof typeof REPEATS | 'xlarge' {
  const needed = Math.max(scale.length > 8 ? REPEATS.small : REPEATS.xsmall, minLength > 1 ? 2 * minLength : 0);
  return (Object.keys(REPEATS) as (keyof typeof REPEATS)[]).find((size) => REPEATS[size] >= needed) ?? 'xlarge';
}

/** A string. Lengths count UTF-16 code units, as `length` does. */
export function text(options: TextOptions = {}): Kind<string> {
  const { alphabet, pattern } = options;
  if (alphabet === '') throw new RangeError('an alphabet needs at least one character');
  const sizes = lengthsOf(options);
  const letters = alphabet === undefined ? UNICODE : [...alphabet];
  const escaped = letters.map((letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`).join('');
  const stranger = alphabet === undefined ? undefined : new RegExp(`[^${escaped}]`, 'u');
  const means =
    options.means ?? (pattern ? `text that matches ${pattern}` : alphabet && `made of ${literal(alphabet)}`);
  const length = lengthWords(sizes, 'character');

  const fault = (value: unknown): string | undefined => {
    if (typeof value !== 'string') return wrongType(value, 'a string');
    const outside = stranger?.exec(value);
    if (outside) return `[${outside.index}] is ${literal(outside[0])}, not one of ${literal(alphabet)}`;
    if (pattern && value.search(pattern) < 0) return ` is ${literal(value, 40)}, not ${means}`;
    return lengthFault(value.length, sizes);
  };

  const arbitrary = (fc: FastCheck, scale: Scale): Arbitrary<string> => {
    const lengths = drawnLengths(sizes, scale);
    const atEnds = letters.filter((_, i) => i < 4 || i >= letters.length - 4);
    const unit = fc.constantFrom(...(scale.around === 'ends' ? atEnds : letters.slice(0, Math.max(8, scale.width))));
    const spelled = pattern
      ? fc.stringMatching(pattern, { size: patternSize(sizes.min, scale) })
      : fc.string({ unit, ...lengths });
    const allowed = spelled.filter((value) => !fault(value));
    const awkward = AWKWARD.filter((value) => !fault(value)).slice(0, scale.width + 1);
    if (awkward.length < 3) return allowed;
    const weight = scale.width <= 20 ? 8 : 1;
    return fc.oneof({ arbitrary: fc.constantFrom(...awkward), weight }, { arbitrary: allowed, weight: 2 });
  };

  return {
    type: 'string',
    sizes,
    fault,
    describe: (name) => [means ? `${name} has ${length}, and is ${means}` : `${name} is a string of ${length}`],
    arbitrary,
    make: pattern
      ? undefined
      : ({ size, manner, random }) => {
          const units = (alphabet === undefined ? [...'abcdefghijklmnopqrstuvwxyz'] : letters).slice(
            0,
            manner === 'few values' ? 2 : undefined,
          );
          const made = [
            ...random.text(
              Math.floor(clamped(size, sizes) / Math.max(...units.map((unit) => unit.length))),
              units.join(''),
            ),
          ];
          if (manner === 'ascending' || manner === 'descending') made.sort();
          return (manner === 'descending' ? made.reverse() : made).join('');
        },
    boundary(end, spare) {
      const choices = alphabet === undefined ? ['0', 'z'] : letters;
      const letter = choices[end === 'least' ? 0 : choices.length - 1];
      const repeated = letter.repeat(Math.min(sizes.min + spare, sizes.max));
      return [repeated, ...AWKWARD].find((value) => !fault(value)) ?? repeated;
    },
  };
}
