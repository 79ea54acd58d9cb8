import { join } from 'node:path';
import type { SubmitOptions } from '../../judge/index';
import { useJudge } from './judge';
import { scratch } from './scratch';

/** Adds the two numbers of its input. */
export const SUM =
  "const [a, b] = require('fs').readFileSync(0, 'utf8').trim().split(/\\s+/).map(Number);\nconsole.log(a + b);\n";

export const PAIRS = { '1.in': '1\n2\n', '1.out': '3\n', 'tsjudge.yaml': 'limits: { timeMs: 1000, memoryMb: 64 }' };

/** The cases of a package, each of which adds two numbers. */
export function dataOf(cases: Record<string, [number, number]>) {
  return Object.fromEntries(
    Object.entries(cases).flatMap(([name, [a, b]]) => [
      [`data/${name}.in`, `${a} ${b}\n`],
      [`data/${name}.ans`, `${a + b}\n`],
    ]),
  );
}

/** Judges a program against a problem that has these files, or lies at this path. */
export function usePrograms() {
  const { judge } = useJudge();
  return (files: string | Record<string, string | Buffer>, source = SUM, options: SubmitOptions = {}) =>
    judge.submit(join(scratch({ 'main.js': source }), 'main.js'), {
      problem: typeof files === 'string' ? files : scratch(files),
      diagnose: false,
      ...options,
    });
}
