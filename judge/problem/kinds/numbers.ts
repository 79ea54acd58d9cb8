import { grouped } from '../../values/literal';
import { type Arbitrary, type FastCheck, type Kind, type Scale, span, wrongType } from './kind';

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

export interface IntOptions {
  /**
   * The greatest value in random tests. Set it where a slow solution takes as long as this number is large: greater
   * values then belong to the performance tests alone.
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
  const bounded = min > Number.MIN_SAFE_INTEGER || max < Number.MAX_SAFE_INTEGER;
  const range = max === Number.MAX_SAFE_INTEGER ? `${grouped(min)} up` : span(min, max);
  const words = max === min + 1 ? `${min} or ${max}` : `an integer${bounded ? ` from ${range}` : ''}`;
  return {
    type: 'number',
    sizes: { min, max, small },
    fault(value) {
      if (typeof value !== 'number') return wrongType(value, 'a number');
      return Number.isInteger(value) && value >= min && value <= max ? undefined : ` is ${value}, not ${words}`;
    },
    describe: (name) => [`${name} is ${words}`],
    arbitrary: (fc, scale) => scaledIntegers(fc, min, small, scale),
    boundary: (end) => (end === 'least' ? min : small),
  };
}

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
  const bounded = min !== -Number.MAX_VALUE || max !== Number.MAX_VALUE;
  const range = max === Number.MAX_VALUE ? `${grouped(min)} up` : span(min, max);
  const words =
    (bounded ? `a number from ${range}` : 'a finite number') +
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
      const perUnit = wide ? 10 ** (places ?? 3) : Math.min(10 ** (places ?? 1), scale.width > 8 ? 10 : 2);
      const [low, high] = [Math.max(Math.ceil(min * perUnit), -1e15), Math.min(Math.floor(max * perUnit), 1e15)];
      if (low > high) return fc.double({ min, max, noNaN: !nan });
      const steps = scaledIntegers(fc, low, high, scale).map((step) => step / perUnit + 0);
      const specials = [min, max, Number.NaN].filter((value) => !Number.isFinite(value) && allows(value));
      if (specials.length === 0) return steps;
      return fc.oneof({ arbitrary: steps, weight: 7 }, { arbitrary: fc.constantFrom(...specials), weight: 1 });
    },
    boundary: (end) => (end === 'least' ? min : max),
  };
}
