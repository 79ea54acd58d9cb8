import { counted, literal } from './literal';
import { isFields, stepTo, typeName } from './shape';

/** Where an answer first departs from the expected one. The path is empty at the top. */
export interface Difference {
  path: string;
  message: string;
}

/** Compares by value: `-0` equals `0`, NaN equals NaN, and the order of an object's keys does not count. */
export function firstDifference(actual: unknown, expected: unknown, tolerance = 0): Difference | null {
  if (actual === expected || Object.is(actual, expected)) return null;
  if (Array.isArray(actual) && Array.isArray(expected)) return listDifference(actual, expected, tolerance);
  if (isFields(actual) && isFields(expected)) return fieldDifference(actual, expected, tolerance);
  if (typeof actual === 'number' && typeof expected === 'number' && Number.isFinite(expected)) {
    if (Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected))) return null;
  }
  return { path: '', message: mismatch(actual, expected) };
}

function mismatch(actual: unknown, expected: unknown): string {
  if (typeName(actual) === typeName(expected)) return `expected ${literal(expected, 60)}, got ${literal(actual, 60)}`;
  return `expected ${withType(expected)}, got ${withType(actual)}`;
}

/** A value after the name of its type, unless the name says it all. */
export function withType(value: unknown): string {
  const hasContent = Array.isArray(value) || isFields(value) || (value !== undefined && typeof value !== 'object');
  return hasContent ? `${typeName(value)} (${literal(value, 40)})` : typeName(value);
}

function listDifference(actual: unknown[], expected: unknown[], tolerance: number): Difference | null {
  const shared = Math.min(actual.length, expected.length);
  for (let i = 0; i < shared; i++) {
    const inner = firstDifference(actual[i], expected[i], tolerance);
    if (inner) return { path: `[${i}]${inner.path}`, message: inner.message };
  }
  if (actual.length === expected.length) return null;
  return { path: `[${shared}]`, message: `expected ${counted(expected.length, 'item')}, got ${actual.length}` };
}

function fieldDifference(
  actual: Record<string, unknown>,
  expected: Record<string, unknown>,
  tolerance: number,
): Difference | null {
  for (const key of Object.keys(expected)) {
    const inner = Object.hasOwn(actual, key)
      ? firstDifference(actual[key], expected[key], tolerance)
      : { path: '', message: `expected ${literal(expected[key], 60)}, but the key is missing` };
    if (inner) return { path: stepTo(key) + inner.path, message: inner.message };
  }
  const extra = Object.keys(actual).find((key) => !Object.hasOwn(expected, key));
  if (extra === undefined) return null;
  return { path: stepTo(extra.slice(0, 80)), message: `expected no such key, got ${literal(actual[extra], 60)}` };
}
