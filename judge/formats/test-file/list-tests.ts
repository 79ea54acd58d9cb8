/** Finds out which tests there are, by evaluating each test file in a box. No submission has a say in that. */

import { using } from '../../core/harness';
import type { JudgeError } from '../../errors';
import { testFault, testLineIn } from '../../harnesses/spec/assess';
import { SpecSession } from '../../harnesses/spec/session';
import type { SpecScript, TestSuite } from '../../harnesses/spec/test-suite';
import type { BoxSupply } from '../../sandbox/box-supply';

export interface Listing {
  module: number;
  only: boolean;
  tests: { name: string; line: number | null; timeoutMs?: number }[];
}

/** A file is evaluated with each of the `standIns` for the solution in turn, until it loads with one. */
export async function listTests(
  suite: TestSuite,
  modules: number[],
  standIns: (SpecScript | null)[],
  runSkipped: boolean,
  supply: BoxSupply,
): Promise<Listing[]> {
  const listOne = async (module: number): Promise<Listing> => {
    let fault: JudgeError | undefined;
    for (const script of standIns) {
      const found = await using(new SpecSession({ supply }, suite, script), (session) =>
        session.collect(module, runSkipped),
      );
      if (found.kind === 'collected') {
        const tests = found.tests.map(({ name, stack, timeoutMs }) => ({
          name,
          timeoutMs,
          line: testLineIn(suite, stack)?.line ?? null,
        }));
        return { module, only: found.only, tests };
      }
      const how = 'how' in found && found.kind === 'crashed' ? found.how : found.kind.replaceAll('-', ' ');
      fault ??= testFault(
        suite,
        found.kind === 'failed' ? found : { message: `it does not load: ${how}`, stack: '' },
        module,
      );
    }
    throw fault;
  };
  const listings: Listing[] = [];
  for (const module of modules) listings.push(await listOne(module));
  return listings;
}
