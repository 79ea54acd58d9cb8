import { grouped, literal } from '../../../values/literal';
import { type Arbitrary, type FastCheck, type Kind, type Scale, wrongType } from './kind';

/** fast-check's own integers stop at 32 bits of range. */
function integers(fc: FastCheck, min: number, max: number): Arbitrary<number> {
  if (min >= -(2 ** 31) && max < 2 ** 31) return fc.integer({ min, max });
  return fc.bigInt(BigInt(min), BigInt(max)).map(Number);
}

function scaledIntegers(fc: FastCheck, min: number, max: number, { width, around }: Scale): Arbitrary<number> {
  if (max - min <= width) return integers(fc, min, max);
  const start = Math.max(min, Math.min(max - width, -Math.floor(width / 3)));
  const nearZero = integers(fc, start, start + width);
  if (around === 'zero') return nearZero;
  return fc.oneof(integers(fc, min, min + width), integers(fc, max - width, max), nearZero);
}

/** Nobody can count a dozen zeros, so such a bound is written as a power. */
function boundWords(bound: number): string {
  const [digits, exponent] = bound.toExponential().split('e');
  return Math.abs(Number(digits)) === 1 && Number(exponent) >= 12 ? `${digits}0^${Number(exponent)}` : grouped(bound);
}

/** " from 1 to 9". A bound at `limit` goes without saying. */
function rangeWords(min: number, max: number, limit: number): string {
  if (min === -limit) return max === limit ? '' : ` up to ${boundWords(max)}`;
  return max === limit ? ` from ${boundWords(min)} up` : ` from ${boundWords(min)} to ${boundWords(max)}`;
}

export interface IntOptions {
  /**
   * How far from zero the values of random tests go. Set it where a slow solution takes as long as this number is
   * large: values beyond it, on either side, then belong to the performance tests alone.
   */
  small?: number;
}

/** An integer from `min` to `max`, both included. */
export function int(
  min: number = Number.MIN_SAFE_INTEGER,
  max: number = Number.MAX_SAFE_INTEGER,
  options: IntOptions = {},
): Kind<number> {
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max) {
    throw new RangeError(`int(${min}, ${max}) is not a range of safe integers`);
  }
  const small = Math.max(min, Math.min(max, options.small ?? max));
  const leastSmall = options.small === undefined || small < 0 ? min : Math.max(min, 0 - small);
  const words =
    max - min <= 1
      ? [...new Set([min, max])].map(grouped).join(' or ')
      : `an integer${rangeWords(min, max, Number.MAX_SAFE_INTEGER)}`;
  return {
    type: 'number',
    sizes: { min, max, small },
    fault(value) {
      if (typeof value !== 'number') return wrongType(value, 'a number');
      return Number.isInteger(value) && value >= min && value <= max ? undefined : ` is ${value}, not ${words}`;
    },
    describe: (name) => [`${name} is ${words}`],
    arbitrary: (fc, scale) => scaledIntegers(fc, leastSmall, small, scale),
    boundary: (end) => (end === 'least' ? leastSmall : small),
    make({ manner, random, small: isSmall }) {
      const start = Math.max(min, Math.min(max - 3, -1));
      if (manner === 'few values') return random.int(start, Math.min(max, start + 3));
      return isSmall ? random.int(leastSmall, small) : random.int(min, max);
    },
  };
}

/** A bigint from `min` to `max`, both included. A parameter needs both bounds; a result needs none. */
export function bigint(min?: bigint, max?: bigint): Kind<bigint> {
  if ([min, max].some((bound) => bound !== undefined && typeof bound !== 'bigint'))
    throw new RangeError('the bounds of bigint() must be bigints, as in bigint(0n, 10n ** 18n)');
  const [low, high] = [min ?? -(2n ** 64n), max ?? (min !== undefined && min > 0n ? min : 0n) + 2n ** 64n];
  if (low > high) throw new RangeError(`bigint(${min}n, ${max}n) is an empty range`);
  const words = `a bigint${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` ${min === undefined ? 'up ' : ''}to ${max}`}`;
  const within = (value: bigint): bigint => (value < low ? low : value > high ? high : value);
  return {
    type: 'bigint',
    fault(value) {
      if (typeof value !== 'bigint') return wrongType(value, 'a bigint');
      return value >= (min ?? value) && value <= (max ?? value) ? undefined : ` is ${literal(value, 40)}, not ${words}`;
    },
    describe: (name) => [`${name} is ${words}`],
    arbitrary(fc, { width, around }) {
      if (!Number.isFinite(width)) return fc.bigInt(low, high);
      const near = (centre: bigint): Arbitrary<bigint> =>
        fc.bigInt(within(centre - BigInt(width)), within(centre + BigInt(width)));
      // Past 2^53 a number loses its last digits, which is the commonest mistake here.
      return around === 'zero' ? near(within(0n)) : fc.oneof(near(low), near(high), near(within(2n ** 53n)));
    },
    boundary: (end) => (end === 'least' ? low : high),
    make({ manner, random }) {
      if (manner === 'few values') return within(within(0n) + BigInt(random.int(0, 3)));
      return (
        low + (BigInt(`0x${random.text((high - low).toString(16).length + 4, '0123456789abcdef')}`) % (high - low + 1n))
      );
    },
    *smaller(value) {
      for (let step = value; step !== 0n; step /= 2n) yield value - step;
    },
  };
}

/** A double holds no more decimal digits than this for certain. */
const MAX_PLACES = 15;

export interface DecimalOptions {
  /** The most digits after the point. Any double is allowed unless this is given. */
  places?: number;
  /** Whether NaN is allowed. */
  nan?: boolean;
}

/** A number from `min` to `max`, both included: an infinity is allowed where it is given as a bound. */
export function decimal(
  min: number = -Number.MAX_VALUE,
  max: number = Number.MAX_VALUE,
  { places, nan = false }: DecimalOptions = {},
): Kind<number> {
  if (!(min <= max)) throw new RangeError(`decimal(${min}, ${max}) is an empty range`);
  if (places !== undefined && !(Number.isInteger(places) && places >= 0 && places <= MAX_PLACES)) {
    throw new RangeError(`decimal places must be from 0 to ${MAX_PLACES}, not ${places}`);
  }
  const range = rangeWords(min, max, Number.MAX_VALUE);
  const words =
    (range ? `a number${range}` : 'a finite number') +
    (places === undefined ? '' : ` with at most ${places} decimal ${places === 1 ? 'place' : 'places'}`) +
    (nan ? ', or NaN' : '');
  const allows = (value: number): boolean => {
    if (Number.isNaN(value)) return nan;
    return value >= min && value <= max && (places === undefined || Number(value.toFixed(places)) === value);
  };
  return {
    type: 'number',
    fault(value) {
      if (typeof value !== 'number') return wrongType(value, 'a number');
      return allows(value) ? undefined : ` is ${value}, not ${words}`;
    },
    describe: (name) => [`${name} is ${words}`],
    arbitrary(fc, scale) {
      const wide = !Number.isFinite(scale.width);
      const finest = 10 ** (places ?? MAX_PLACES);
      let perUnit = Math.min(finest, wide ? 10 ** (places ?? 3) : scale.width > 8 ? 10 : 2);
      // A narrow range needs finer steps to hold a few values.
      while (perUnit < finest && (max - min) * perUnit < 2) perUnit = Math.min(finest, perUnit * 10);
      const [low, high] = [Math.max(Math.ceil(min * perUnit), -1e15), Math.min(Math.floor(max * perUnit), 1e15)];
      if (low > high) return fc.double({ min, max, noNaN: !nan });
      const steps = scaledIntegers(fc, low, high, scale).map((step) => step / perUnit + 0);
      const specials = [min, max, Number.NaN].filter((value) => !Number.isFinite(value) && allows(value));
      if (specials.length === 0) return steps;
      return fc.oneof({ arbitrary: steps, weight: 7 }, { arbitrary: fc.constantFrom(...specials), weight: 1 });
    },
    boundary: (end) => (end === 'least' ? min : max),
    make({ manner, random }) {
      const low = Math.max(min, Math.min(max - 2e9, -1e9));
      const share = manner === 'few values' ? random.int(0, 3) / 4 : random.float();
      const value = Number((low + share * (Math.min(max, low + 2e9) - low)).toFixed(places ?? 6)) + 0;
      return allows(value) ? value : min;
    },
  };
}
