/** Each part's script is handed this table of Node's modules, to add its own. */
declare const nodeModules: Record<string, unknown>;

export function provideModule(name: string, exports: unknown): void {
  nodeModules[name] = exports;
}

export function providedModule<Exports>(name: string): Exports {
  return nodeModules[name] as Exports;
}

export function provideGlobals(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}
