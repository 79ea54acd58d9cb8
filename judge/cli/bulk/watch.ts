import { resolve } from 'node:path';
import { UsageError } from '../../errors';
import type { Catalogue } from '../../formats/catalogue';
import { collectImports } from '../../source/collect-imports';
import type { PrintOptions } from '../command';
import { type Output, styleOf } from '../output';
import { type CandidateOptions, candidateFor } from './candidates';
import { findFiles } from './find-files';
import { type Candidate, judgeFiles, type Outcome } from './judge-files';
import type { Judging } from './judging';
import { type LastFailure, lastFailureOf, retryLine } from './last-failure';
import { Saves } from './saves';
import { type Rerun, watchView } from './watch-view';

/** Judges the files, and each again when it or a file that it imports is saved, until the user quits. */
export async function watchFiles(
  paths: string[],
  catalogue: Catalogue,
  judging: Judging,
  output: Output,
  options: CandidateOptions & PrintOptions,
): Promise<void> {
  const saves = new Saves();
  const latest = new Map<string, Outcome>();
  const pathsOf = new Map<string, string[]>();
  const failures = new Map<string, LastFailure | undefined>();
  let lastDue: string[] = [];
  let quit = (): void => {};
  const rerun = (which: Rerun): void => {
    const failed = [...latest].filter(([, outcome]) => 'reason' in outcome || outcome.verdict !== 'accepted');
    const files = { all: [...latest.keys()], latest: lastDue, failed: failed.map(([file]) => file) }[which];
    saves.touch(files.map((file) => resolve(file)));
  };
  const view = watchView(judging, output, options, { rerun, quit: () => quit() });
  const retry = async ({ file, open }: Candidate): Promise<void> => {
    const failure = failures.get(file);
    try {
      const line = failure && (await retryLine(judging, open(), failure, styleOf(process.stderr)));
      if (line) view.retried(line);
    } catch (error) {
      // The judging tells why a file cannot be read.
      if (!(error instanceof UsageError)) throw error;
    }
  };
  const judgeSaved = async (saved: Set<string>): Promise<void> => {
    const { files, folders } = await findFiles(paths, catalogue, options);
    for (const folder of folders) saves.follow(resolve(folder));
    const due = files.filter(({ file }) => pathsOf.get(file)?.some((path) => saved.has(path)) ?? true);
    if (due.length === 0) return;
    if (latest.size > 0) view.begin();
    lastDue = due.map(({ file }) => file);
    const candidates = due.map((found) => followed(candidateFor(found, catalogue, options), saves, pathsOf));
    if (candidates.length === 1) await retry(candidates[0]);
    const fresh = await judgeFiles(candidates, judging);
    for (const [i, outcome] of fresh.entries()) {
      latest.set(lastDue[i], outcome);
      // A slip of syntax on the way to a fix does not make it forget.
      if (!('id' in outcome) || outcome.verdict === 'compile-error') continue;
      for (const { result } of judging.reports([outcome.id])) failures.set(lastDue[i], lastFailureOf(result));
    }
    await view.show(
      fresh,
      files.flatMap(({ file }) => latest.get(file) ?? []),
    );
  };
  const judgeEachSave = async (): Promise<void> => {
    for (let saved: Set<string> | null = new Set(); saved; saved = await saves.next()) await judgeSaved(saved);
  };
  const stopped = new Promise<void>((stop) => {
    quit = stop;
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  });
  try {
    await Promise.race([judgeEachSave(), stopped]);
  } finally {
    saves.close();
    view.close();
  }
}

/** Notes the paths that a file's verdict rests on. Each is followed before the judge reads it, so no save slips by. */
function followed({ file, author, open }: Candidate, saves: Saves, pathsOf: Map<string, string[]>): Candidate {
  const follow = (paths: string[]): void => {
    pathsOf.set(file, paths);
    for (const path of paths) saves.follow(path);
  };
  return {
    file,
    author,
    open() {
      follow([resolve(file)]);
      const solution = open();
      const { submission, scope } = solution;
      if (scope) follow([resolve(file), ...collectImports(submission.source, scope).tried]);
      return solution;
    },
  };
}
