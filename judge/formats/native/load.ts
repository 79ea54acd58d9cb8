import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ProblemRef } from '../../core/problem';
import { trusted } from '../../core/trusted';
import { JudgeError } from '../../errors';
import type { Args } from '../../harnesses/call/calling';
import { hashOf } from '../../platform/hash';
import { stemOf } from '../../source/file-names';
import { isFields } from '../../values/shape';
import { withAnswerable } from './answerable';
import { type Bundle, bundle, loaderOf } from './bundle';
import { suppliedGenerators } from './cases/supplied-generators';
import { normalize } from './normalize';
import { FieldError, placeOf } from './places';
import type { Problem } from './problem';
import { solverIn } from './solver';

/** Part of every problem's version. Raise it when the judge makes other cases or limits from the same files. */
const SUITE_REVISION = '1';

const SPEC_ENTRY = "export { default as problem } from './problem';";
const GENERATORS_ENTRY = " export { default as generators } from './generators';";

/** Whether a problem has this optional file, under any source ending. */
export function hasPart(folder: string, name: 'generators' | 'brute'): boolean {
  return readdirSync(folder).some((file) => stemOf(file) === name);
}

export async function bundlesOf({ folder, snapshot }: ProblemRef): Promise<[spec: Bundle, reference: Bundle]> {
  return (
    (snapshot as [Bundle, Bundle] | undefined) ??
    Promise.all([
      bundle(folder, SPEC_ENTRY + (hasPart(folder, 'generators') ? GENERATORS_ENTRY : '')),
      solverBundle(folder, 'reference'),
    ])
  );
}

/** Loads a problem from its files as they are now. A fault in them is a `JudgeError` that names the file. */
export async function loadNative(ref: ProblemRef): Promise<Problem> {
  const { id, folder } = ref;
  const [specBundle, referenceBundle] = await bundlesOf(ref);
  const exported = trusted(join(folder, 'problem.ts'), loaderOf(specBundle));
  const { problem, generators } = exported;
  const hasOwnGenerators = 'generators' in exported;
  const spec = trusted(join(folder, 'problem.ts'), () => {
    try {
      return normalize(problem);
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      throw new JudgeError(`${placeOf(join(folder, 'problem.ts'), ...error.path)}: ${error.message}`);
    }
  });
  const makers = isFields(generators) ? Object.values(generators) : [];
  if (hasOwnGenerators && (makers.length === 0 || makers.some((maker) => typeof maker !== 'function'))) {
    throw new JudgeError(
      `${placeOf(join(folder, 'generators.ts'))}: its default export must be defineGenerators(problem, { name: (n, random) => [...] })`,
    );
  }
  const { solve, exportName, skipping } = solverIn(referenceBundle, join(folder, 'reference.ts'), spec.calling);
  const loaded = withAnswerable(
    {
      ...spec,
      hasOwnGenerators,
      id,
      folder,
      version: hashOf(SUITE_REVISION, specBundle.digest, referenceBundle.digest),
      generators: generators as Problem['generators'],
      solve,
      referenceModule: { code: referenceBundle.code, exportName },
    },
    skipping,
  );
  return hasOwnGenerators ? loaded : { ...loaded, generators: suppliedGenerators(loaded) };
}

/** The slow solution that follows the statement literally. Only authoring needs it. */
export async function loadBrute({ folder, calling }: Problem): Promise<(args: Args) => unknown> {
  return solverIn(await solverBundle(folder, 'brute'), join(folder, 'brute.ts'), calling).solve;
}

function solverBundle(folder: string, name: string): Promise<Bundle> {
  return bundle(folder, `import * as solver from './${name}'; module.exports = { ...solver };`);
}
