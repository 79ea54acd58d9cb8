/**
 * Puts back the built-ins that a solution replaces, since tests and assertions rely on them. Methods that it adds stay,
 * and so does whatever the tests themselves replace. This runs after the solution has had its way, so it uses only what
 * it has captured.
 */
const { apply, defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const { toString: sourceOf } = Function.prototype;
const { includes } = String.prototype;

const NAMES =
  `Object Function Array String Number Boolean Symbol BigInt RegExp Error TypeError RangeError Promise Map Set
  WeakMap WeakSet JSON Math Reflect Proxy ArrayBuffer Buffer isNaN isFinite parseInt parseFloat`.split(/\s+/);

/** Nothing has these at first, and a value that inherits one can talk its way past a comparison. */
const HOOKS = ['asymmetricMatch', 'toJSON', 'then', Symbol.toStringTag, Symbol.toPrimitive, Symbol.iterator];

interface Watched {
  name: string;
  holder: object;
  key: PropertyKey;
  original: PropertyDescriptor | undefined;
  /** Its value or getter when last looked at. */
  allowed: unknown;
}

function contentOf(property: PropertyDescriptor | undefined): unknown {
  return property && (property.get ?? property.value);
}

function watchList(): Watched[] {
  const list: Watched[] = [];
  const watch = (name: string, holder: object, keys: PropertyKey[]): void => {
    for (const key of keys) {
      const original = getOwnPropertyDescriptor(holder, key);
      if (original && (!original.configurable || typeof contentOf(original) !== 'function')) continue;
      list.push({ name: `${name}${String(key)}`, holder, key, original, allowed: contentOf(original) });
    }
  };
  watch('', globalThis, NAMES);
  // Fake timers replace `Date` itself.
  for (const name of [...NAMES, 'Date']) {
    const holder = Reflect.get(globalThis, name);
    watch(`${name}.`, holder, [...new Set([...ownKeys(holder), Symbol.hasInstance])]);
    if (holder.prototype)
      watch(`${name}.prototype.`, holder.prototype, [...new Set([...ownKeys(holder.prototype), ...HOOKS])]);
  }
  for (const iterable of [[], '', new Map(), new Set()])
    watch('an iterator’s ', getPrototypeOf(iterable[Symbol.iterator]()) as object, ['next']);
  return list;
}

export class BuiltInGuard {
  readonly #watched = watchList();
  readonly #solutionCode: string;
  readonly #testCode: string;
  #restored = '';

  constructor(solution: { code: string }[], tests: { code: string }[]) {
    this.#solutionCode = solution.map(({ code }) => code).join('\n');
    this.#testCode = tests.map(({ code }) => code).join('\n');
  }

  /** The first built-in that has been put back, or nothing. */
  restoredNames(): string {
    return this.#restored;
  }

  /** True if there was something to put back. With `lock`, the solution cannot replace it again. */
  restore(mode?: 'lock'): boolean {
    let found = false;
    for (let i = 0; i < this.#watched.length; i++) {
      const item = this.#watched[i];
      const { holder, key, original } = item;
      const now = contentOf(getOwnPropertyDescriptor(holder, key));
      if (now === item.allowed) continue;
      if (now === contentOf(original) || this.#isTestsDoing(now, item.name)) {
        item.allowed = now;
        continue;
      }
      const property = mode ? lockedTo(original) : original;
      if (!(property ? defineProperty(holder, key, property) : deleteProperty(holder, key))) {
        // The solution has locked it first, and no verdict of this process could be trusted.
        process.abort();
      }
      item.allowed = contentOf(property);
      this.#restored ||= item.name;
      found = true;
    }
    return found;
  }

  /** A replacement is told by its text: a mock's is neither in the solution nor that of a native function. */
  #isTestsDoing(value: unknown, name: string): boolean {
    const has = (text: string, part: string): boolean => apply(includes, text, [part]);
    if (has(this.#testCode, `${name} = `) || has(this.#testCode, `delete ${name}`)) return true;
    if (typeof value !== 'function') return false;
    const text: string = apply(sourceOf, value, []);
    return !(has(this.#solutionCode, text) || has(text, '[native code]') || has(text, 'function anonymous('));
  }
}

function lockedTo(original: PropertyDescriptor | undefined): PropertyDescriptor {
  return { get: original?.get ?? (() => original?.value), set() {}, enumerable: false, configurable: false };
}
