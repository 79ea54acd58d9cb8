import { isBuiltin } from 'node:module';
import { compile } from '../../source/compile';
import { siblingsOf, stemOf, TEST_ENDING } from '../../source/file-names';
import type { ImportReader } from '../../source/imports';
import { candidatePaths, RELATIVE_IMPORT } from '../../source/imports';
import type { SubmittedFiles } from '../../source/submitted-files';
import type { SpecScript, TestSuite } from './test-suite';

/** Compiles a submission to stand in for the files that the tests import. Throws a `CompileError`. */
export async function linkSpec(suite: TestSuite, files: SubmittedFiles): Promise<SpecScript> {
  const { index: main, others: siblings } = siblingsOf(suite.solutions, files.file);
  const others: { path: string; source: string }[] = [];
  const slots = suite.solutions.map((_, i) => {
    if (i === main) return { module: 0, source: files.source };
    const found = firstReadable(candidatePaths(siblings[i < main ? i : i - 1], 'main'), files.read);
    return found ? { module: others.push(found), source: found.source } : null;
  });
  const provided = (specifier: string, importer: string | null): string | undefined => {
    if (!RELATIVE_IMPORT.test(specifier)) return isBuiltin(specifier) ? specifier : undefined;
    const index = suite.modules.findIndex(({ file, source }, i) => {
      if (stemOf(file) !== stemOf(specifier) || TEST_ENDING.test(file)) return false;
      // Tests and solution must share one instance of a helper, or `instanceof` would fail between them.
      return (
        suite.handedOut.includes(i) ||
        firstReadable(candidatePaths(specifier, importer ?? 'main'), files.read)?.source === source
      );
    });
    return index < 0 ? undefined : `test:${index}`;
  };
  const { programs, ...script } = await compile({ ...files, others, provided, lenient: true });
  return {
    ...script,
    modules: script.modules.map((module, i) => ({ ...module, strict: programs[i].sourceType === 'module' })),
    slots,
  };
}

function firstReadable(paths: string[], read: ImportReader): { path: string; source: string } | undefined {
  for (const path of paths) {
    try {
      const source = read(path);
      if (source !== undefined) return { path, source };
    } catch {
      // It is out of the submission's reach, and so not part of it.
    }
  }
  return undefined;
}
