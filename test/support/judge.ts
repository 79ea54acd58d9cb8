import { join } from 'node:path';
import { afterAll } from 'vitest';
import { createJudge, type JudgeOptions, type SubmitOptions } from '../../judge/index';
import { packageFile } from '../../judge/platform/package-root';
import { scratch } from './scratch';

/** The path of a case, as in `fixture('fish/accepted/stack.ts')`. */
export function fixture(path: string) {
  return packageFile('test', 'fixtures', 'cases', path);
}

/** A judge for one test file, which keeps nothing. Diagnosis is off unless asked for. */
export function useJudge(options: JudgeOptions = {}) {
  const judge = createJudge({ db: ':memory:', jobs: 1, ...options });
  afterAll(() => judge.close());
  const submit = async (file: string, more: SubmitOptions = {}) => {
    const result = await judge.submit(file, { diagnose: false, ...more });
    if (result.verdict === 'judge-error') throw new Error(result.error?.message);
    return result;
  };
  const submitText = (source: string, more: SubmitOptions = {}) =>
    submit(join(scratch({ 'main.ts': source }), 'main.ts'), { problem: 'missing-integer', ...more });
  return { judge, submit, submitText };
}

/** The body of a right solution of missing-integer. */
export const RIGHT = 'const seen = new Set(A); let n = 1; while (seen.has(n)) n++; return n;';
