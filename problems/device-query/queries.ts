/** Random queries. Each is a list of parts until the end, so that a slip can drop or repeat exactly one. */
import type { FastCheck, Scale } from 'tsjudge';
import { fewOf, NUMBERS, PLACES, type Place, TEXTS } from './devices';
import { metresBetween } from './reference';

const OPERATORS = ['=', '==', '!=', '<', '<=', '>', '>='];
const PERCENTAGES = ['10%', '100%', '0%', '35%', '50%', '250%', '12.5%'];
const RADII_METRES = [100, 500, 5000, 10_000, 75_500, 400_000, 5_000_000, 13_000_000];

/** Conditions on the location whose circle passes well clear of every place, so that rounding decides nothing. */
export function circlesAround(centre: Place): string[][] {
  const isClear = (radius: number): boolean =>
    PLACES.every((place) => Math.abs(metresBetween(place, centre) - radius) > radius / 100);
  return RADII_METRES.filter(isClear)
    .flatMap((radius) => [`${radius} m`, `${radius / 1000} km`])
    .map((length) => `location within ${length} from ( ${centre[0]} , ${centre[1]} )`.split(' '));
}

function conditions(fc: FastCheck, width: number) {
  const operator = fc.constantFrom(...OPERATORS);
  const number = fc.oneof(
    { arbitrary: fewOf(fc, NUMBERS, width).map(String), weight: 2 },
    fewOf(fc, PERCENTAGES, width),
  );
  const quoted = fewOf(fc, TEXTS, width).map((content) => `"${content}"`);
  const numericPath = fc.constantFrom('status.battery', 'status.engine.heat', 'id');
  const anyPath = fc.constantFrom('status.battery', 'status.mode', 'status.engine', 'status.order', 'status.gps.fix');
  return fc.oneof(
    { arbitrary: fc.tuple(numericPath, operator, number), weight: 4 },
    { arbitrary: fc.tuple(fc.constant('status.mode'), operator, quoted), weight: 2 },
    fc.tuple(anyPath, operator, fc.oneof(number, quoted)),
    { arbitrary: fc.constantFrom(...PLACES.slice(0, width).flatMap(circlesAround)), weight: 2 },
  );
}

function expressions(fc: FastCheck, width: number, depth: number): ReturnType<typeof fc.constant<string[]>> {
  const condition = conditions(fc, width);
  if (depth === 0) return condition;
  const inner = expressions(fc, width, depth - 1);
  const joiner = fc.constantFrom('or', 'or', 'and', ',');
  return fc.oneof(
    condition,
    { arbitrary: fc.tuple(inner, joiner, inner).map((parts) => parts.flat()), weight: 3 },
    inner.map((parts) => ['(', ...parts, ')']),
  );
}

const SLIPS: ((parts: string[], at: number) => string[])[] = [
  (parts, at) => parts.toSpliced(at, 1),
  (parts, at) => parts.toSpliced(at, 0, parts[at]),
  (parts, at) => parts.slice(0, at),
  (parts, at) => parts.toSpliced(at, 0, ')'),
  (parts, at) => parts.toSpliced(at, 0, '('),
  (parts, at) => parts.toSpliced(at, 0, '?'),
  (parts) => [...parts, 'or'],
];

/** Brackets and commas are spaced as people space them, and operators either way. */
function written(parts: string[], tight: boolean): string {
  const touches = (left: string, right: string): boolean =>
    left === '(' || right === ')' || right === ',' || (tight && OPERATORS.includes(left) !== OPERATORS.includes(right));
  return parts.map((part, i) => (i === 0 || touches(parts[i - 1], part) ? part : ` ${part}`)).join('');
}

/** Valid queries, from one condition up to sixteen, and one in four with a slip in it. */
export function queries(fc: FastCheck, { length, width }: Scale) {
  const valid = expressions(fc, width, Math.min(4, Math.ceil(length / 5)));
  const nearlyValid = fc
    .tuple(valid, fc.constantFrom(...SLIPS), fc.nat(1000))
    .map(([parts, slip, at]) => slip(parts, at % parts.length));
  return fc
    .tuple(fc.oneof({ arbitrary: valid, weight: 3 }, nearlyValid), fc.boolean())
    .map(([parts, tight]) => written(parts, tight));
}
