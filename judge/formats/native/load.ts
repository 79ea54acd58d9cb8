import { join } from 'node:path';
import type { ProblemRef } from '../../core/problem';
import { trusted } from '../../core/trusted';
import { JudgeError } from '../../errors';
import type { Args, Calling } from '../../harnesses/call/calling';
import { hashOf } from '../../platform/hash';
import { copyOf, isFields } from '../../values/shape';
import { type Bundle, bundle, exportsOf } from './bundle';
import { normalize } from './normalize';
import type { Problem } from './problem';

/** Part of every problem's version. Raise it when the judge makes other cases or limits from the same files. */
const SUITE_REVISION = '1';

const SPEC_ENTRY = `export { default as problem } from './problem'; export { default as generators } from './generators';`;

export async function bundlesOf({ folder, snapshot }: ProblemRef): Promise<[spec: Bundle, reference: Bundle]> {
  return (
    (snapshot as [Bundle, Bundle] | undefined) ??
    Promise.all([bundle(folder, SPEC_ENTRY), solverBundle(folder, 'reference')])
  );
}

/** Loads a problem from its files as they are now. A fault in them is a `JudgeError` that names the file. */
export async function loadNative(ref: ProblemRef): Promise<Problem> {
  const { id, folder } = ref;
  const [specBundle, referenceBundle] = await bundlesOf(ref);
  const { problem, generators } = trusted(`${join(folder, 'problem.ts')} or generators.ts`, () =>
    exportsOf(specBundle),
  );
  const spec = trusted(join(folder, 'problem.ts'), () => normalize(problem));
  const makers = isFields(generators) ? Object.values(generators) : [];
  if (makers.length === 0 || makers.some((maker) => typeof maker !== 'function')) {
    throw new JudgeError(
      `${join(folder, 'generators.ts')}: its default export must be defineGenerators(problem, { ... })`,
    );
  }
  const { solve, exportName } = solverIn(referenceBundle, join(folder, 'reference.ts'), spec.calling);
  return {
    ...spec,
    id,
    folder,
    version: hashOf(SUITE_REVISION, specBundle.digest, referenceBundle.digest),
    generators: generators as Problem['generators'],
    solve,
    referenceModule: { code: referenceBundle.code, exportName },
  };
}

/** The slow solution that follows the statement literally. Only authoring needs it. */
export async function loadBrute({ folder, calling }: Problem): Promise<(args: Args) => unknown> {
  return solverIn(await solverBundle(folder, 'brute'), join(folder, 'brute.ts'), calling).solve;
}

function solverBundle(folder: string, name: string): Promise<Bundle> {
  return bundle(folder, `import * as solver from './${name}'; module.exports = { ...solver };`);
}

function solverIn(
  compiled: Bundle,
  path: string,
  calling: Calling,
): { solve: (args: Args) => unknown; exportName: string } {
  const exported = trusted(path, () => exportsOf(compiled));
  const exportName = [calling.name, 'default'].find((name) => typeof exported[name] === 'function');
  if (!exportName) throw new JudgeError(`${path}: it must export the ${calling.noun} ${calling.name}`);
  return {
    exportName,
    solve(args) {
      const answer = calling.invoke(exported[exportName], copyOf(args));
      return ArrayBuffer.isView(answer) ? Array.from(answer as Int32Array) : answer;
    },
  };
}
