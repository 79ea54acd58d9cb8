import { Foreign } from './codec';

/** Whether a value is an object with fields, rather than a list, null or a stand-in. */
export function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Foreign);
}

/** The type of a value in words, as in "expected a number, got a string". */
export function typeName(value: unknown): string {
  if (value === undefined) return 'nothing (undefined)';
  if (value === null) return 'null';
  if (value instanceof Foreign) return value.description;
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** The step to a field in a path: `.name`, or `["odd name"]`. */
export function stepTo(key: string): string {
  return isIdentifier(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** A deep copy of a problem's value. It is several times quicker than `structuredClone` on lists of numbers. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) {
    const list = value.slice();
    for (let i = 0; i < list.length; i++) if (typeof list[i] === 'object') list[i] = copyOf(list[i]);
    return list as T;
  }
  if (!isFields(value)) return value;
  // Spreading makes even __proto__ an own key, which an assignment then treats like any other.
  const fields: Record<string, unknown> = { ...value };
  for (const key in fields) if (typeof fields[key] === 'object') fields[key] = copyOf(fields[key]);
  return fields as T;
}
