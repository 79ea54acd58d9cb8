/** How a compiled module is evaluated, in every style of box. */

/** A submission's modules are named `submission:0`, `submission:1` and so on in stack traces and profiles. */
export const MODULE_NAME = 'submission:';

/** So are a problem's test files and their helpers: `test:0`. */
export const TEST_MODULE_NAME = 'test:';

/** The lines that `wrapModule` puts before a module's code. */
export const WRAPPER_LINES = 1;

/** A module as a box gets it. */
export interface BoxModule {
  /** The body of a CommonJS module. */
  code: string;
  /** For each import: the index of the module behind it, or the name of one that the box provides. */
  imports: Record<string, number | string>;
  /** Whether it has `await` at its top level. */
  awaits: boolean;
  /** Whether it runs in strict mode without saying so, as an ES module does. */
  strict?: boolean;
}

/**
 * The inner function lets a file declare its own `module` or `require`, and keeps its "use strict" first. `last` is
 * code to run after the module's own.
 */
export function wrapModule({ code, awaits, strict }: BoxModule, last = ''): string {
  const outer = 'function (module, exports, require, __filename, __dirname)';
  return `(${outer} { return ${awaits ? 'async ' : ''}function () {${strict ? '"use strict";' : ''}\n${code}\n;${last}}; })`;
}

export function forBox({ code, imports, awaits, strict }: BoxModule): BoxModule {
  return { code, imports, awaits, strict };
}
