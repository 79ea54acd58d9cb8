/** Runs in a box. */

/**
 * A module that has every export, each of which has every member. `onUse` hears when one is called, constructed, or
 * taken for a value or a list.
 */
export function standIn(onUse: () => void): unknown {
  const used = <T>(value: T): T => {
    onUse();
    return value;
  };
  const traps: ProxyHandler<ObjectConstructor> = {
    get(_, key) {
      if (key === Symbol.toPrimitive) return () => used('');
      if (key === Symbol.iterator) return () => used([][Symbol.iterator]());
      return key === 'then' ? undefined : anything;
    },
    apply: () => used(anything),
    construct: () => used(anything),
  };
  // A bound function can be called and constructed, and has no fixed property that the traps would have to honour.
  const anything: object = new Proxy(Object.bind(null), traps);
  // Compiled imports copy a module's own names, and inherit the rest.
  return new Proxy(Object.bind(null), { ...traps, getPrototypeOf: () => anything });
}

/** What `require` gives for a module that a solution may not have. */
export function absentModule(specifier: string, lazily: boolean): unknown {
  const refuse = (): never => {
    throw Object.assign(new Error(`Cannot import "${specifier}"`), { code: 'MODULE_NOT_FOUND' });
  };
  return lazily ? standIn(refuse) : refuse();
}
