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
  /** Top-level names, which it hands to `__reveal` as functions that read them. It does so first, as it may end early. */
  revealed?: string[];
  /** Parts of built-ins.json that it needs, and that no word in its code stands for. */
  parts?: string[];
}

/** The import of a module that a solution may not have. The first throws at once, and the second when it is used. */
export const ABSENT = 'absent';
export const ABSENT_UNTIL_USED = 'absent until used';
/** As the last, but it has the node classes. The name of its default export follows. */
export const NODES_ONLY = 'nodes only:';
/** A module that is one of the node classes, whose name follows. */
export const NODE_CLASS = 'node class:';

/** The inner function lets a file declare its own `module` or `require`, and keeps its "use strict" first. */
export function wrapModule({ code, awaits, strict, revealed }: BoxModule): string {
  const outer = 'function (module, exports, require, __filename, __dirname, __meta, __reveal)';
  const first =
    (strict ? '"use strict";' : '') + (revealed ? `__reveal([${revealed.map((name) => `() => ${name}`)}]);` : '');
  return `(${outer} { return ${awaits ? 'async ' : ''}function () {${first}\n${code}\n}; })`;
}

/** A module's `import.meta`. */
export function importMeta(filename: string, dirname: string, main = false): object {
  return { url: `file://${filename}`, filename, dirname, main };
}

export function forBox({ code, imports, awaits, strict, revealed }: BoxModule): BoxModule {
  return { code, imports, awaits, strict, revealed };
}
