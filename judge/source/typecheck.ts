import type { Readable } from 'node:stream';
import { JudgeError } from '../errors';
import { packageFile } from '../platform/package-root';
import { LIFELINE, spawnBox } from '../sandbox/launch';
import { CompileError } from './script';
import type { TypecheckRequest, TypeFault } from './typecheck-main';

const LIMIT_SECONDS = 10;
const MAX_SHOWN = 10;

/**
 * Throws TypeScript's own errors as a `CompileError`. Types can compute for ever, so the checker is a process of its
 * own with limits on CPU time and memory.
 */
export async function typecheck({ file, source, imports }: TypecheckRequest): Promise<void> {
  const faults = await new Promise<TypeFault[]>((resolve, reject) => {
    const node = [
      process.execPath,
      '--max-old-space-size=1024',
      '--single-threaded',
      packageFile('dist', 'typecheck.cjs'),
    ];
    const script = `ulimit -c 0; ulimit -t ${LIMIT_SECONDS}; ${LIFELINE} && exec "$@" 4<&-`;
    const child = spawnBox(['-c', script, 'tsjudge-typecheck', ...node], true);
    const output = ['', '', ''];
    for (const fd of [1, 2]) {
      (child.stdio[fd] as Readable).setEncoding('utf8').on('data', (text) => {
        output[fd] += text;
      });
    }
    child.on('error', reject).on('exit', () => child.stdio[4]?.destroy());
    child.on('close', (status, signal) => {
      if (status === 0) resolve(JSON.parse(output[1]));
      else if (signal) reject(new CompileError(`Type checking did not finish within ${LIMIT_SECONDS} s and 1 GB.`));
      else
        reject(new JudgeError(`The type checker failed: ${output[2].split('\n').find((line) => /Error/.test(line))}`));
    });
    child.stdin?.on('error', () => {}).end(JSON.stringify({ file, source, imports }));
  });
  if (faults.length === 0) return;
  const [first, ...others] = faults;
  const place = ({ file, at }: TypeFault): string =>
    at ? `${file ?? 'line'}${file ? ':' : ' '}${at.line}:${at.column + 1}: ` : '';
  const lines = [first.message, ...others.slice(0, MAX_SHOWN - 1).map((fault) => place(fault) + fault.message)];
  if (faults.length > MAX_SHOWN) lines.push(`and ${faults.length - MAX_SHOWN} more`);
  throw new CompileError(lines.join('\n'), first.at, first.file);
}
