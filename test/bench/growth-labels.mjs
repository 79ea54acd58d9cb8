// The true growth class of each sample. Model-labelled, from reading the source.

const CLASS_OF = { 'log N': '1', 'N log N': 'N' };
const NEXT_WORSE = { 1: 'N', 'sqrt N': 'N', N: 'N^2', 'N^2': 'N^3' };

/** An accepted sample has its problem's class, and a slow one the next worse, except for these. */
export const EXCEPTIONS = {
  'common-prime-divisors/time-limit/factorises-each-number.ts': 'N',
  'count-non-divisible/accepted/divides-up-to-the-root.ts': 'N^1.5',
  'count-semiprimes/accepted/trial-division-and-running-count.ts': 'N^1.5',
  'cyclic-index/time-limit/adds-turns-until-positive.ts': 'N^3',
  // V8 converts and multiplies long BigInts in about N^1.5.
  'decimal-compare/accepted/cross-multiplies-bigints.ts': 'N^1.5',
  'decimal-sum/accepted/scaled-bigints.ts': 'N^1.5',
  'fib-frog/time-limit/tries-every-path.ts': 'exponential',
  'flags/accepted/walks-the-peaks-up-to-the-root.ts': 'N^1.5',
  'ladder/accepted/exact-counts-in-bigint.ts': 'N^2',
  'max-product-of-three/time-limit/tries-every-triple.ts': 'N^3',
  'min-max-division/time-limit/counts-up-from-the-mean.ts': 'N',
  'number-solitaire/time-limit/a-memo-that-forgets-zeros.ts': 'exponential',
};

/** `sample` is a path under submissions/, and `growth` is what its problem asks for. */
export function labelOf(sample, growth) {
  const asked = CLASS_OF[growth] ?? growth;
  return EXCEPTIONS[sample] ?? (sample.includes('/accepted/') ? asked : NEXT_WORSE[asked]);
}
