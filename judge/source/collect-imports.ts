import { dirname, resolve } from 'node:path';
import { siblingsOf } from './file-names';
import type { Import } from './find-imports';
import { importsOf } from './find-imports';
import { diskReader, type ImportReader, type ImportScope, resolveImport } from './imports';
import { unfenced } from './submitted-files';
import { parseSource } from './syntax-tree';

const RELATIVE_PATH = /['"`]\.\.?[/'"`]/;

export interface CollectedImports {
  /** The sources that were found, by their path from the submitted file's folder. */
  imports: Record<string, string>;
  /** The absolute paths that were tried, found or not: a change at any of them may change the verdict. */
  tried: string[];
}

/**
 * What a source imports from disk, directly or not, without compiling it. What is wrong with it is the compiler's to say.
 * `project` lists files that belong together, of which the source is one.
 */
export function collectImports(source: string, scope: ImportScope, project: string[] = []): CollectedImports {
  const imports: Record<string, string> = {};
  const tried = new Set<string>();
  const fromDisk = diskReader(scope);
  const read: ImportReader = (path) => {
    tried.add(resolve(dirname(scope.file), path));
    return fromDisk(path);
  };
  const siblings = siblingsOf(project, scope.file).others.map((path) => `import ${JSON.stringify(path)};`);
  const files: { path: string | null; source: string }[] = [
    { path: null, source: unfenced(source) },
    { path: null, source: siblings.join('') },
  ];
  // The list grows as imports are found.
  for (const file of files) {
    for (const item of importsIn(file.source)) {
      try {
        const found = resolveImport(item, file.path, read);
        if (!Object.hasOwn(imports, found.path)) files.push(found);
        imports[found.path] = found.source;
      } catch {
        // The other imports still count.
      }
    }
  }
  return { imports, tried: [...tried] };
}

function importsIn(source: string): Import[] {
  try {
    // Most solutions import nothing, and need no parser to tell.
    return RELATIVE_PATH.test(source) ? importsOf(parseSource(source), null) : [];
  } catch {
    return [];
  }
}
