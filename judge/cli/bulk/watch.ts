import { resolve } from 'node:path';
import type { Catalogue } from '../../formats/catalogue';
import { collectImports } from '../../source/collect-imports';
import { counted } from '../../values/literal';
import type { PrintOptions } from '../command';
import { type Output, styleOf } from '../output';
import { type CandidateOptions, candidateFor } from './candidates';
import { findFiles } from './find-files';
import { type Candidate, judgeFiles, type Outcome } from './judge-files';
import type { Judging } from './judging';
import { printOutcomes } from './print-outcomes';
import { Saves } from './saves';

/** Judges the files, and each again when it or a file that it imports is saved, until Ctrl-C. */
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
  const judgeSaved = async (saved: Set<string>): Promise<void> => {
    const { files, folders } = await findFiles(paths, catalogue, options);
    for (const folder of folders) saves.follow(resolve(folder));
    const due = files.filter(({ file }) => pathsOf.get(file)?.some((path) => saved.has(path)) ?? true);
    if (due.length === 0) return;
    if (latest.size > 0) note(`\n── ${new Date().toTimeString().slice(0, 8)} ──\n`);
    const candidates = due.map((found) => followed(candidateFor(found, catalogue, options), saves, pathsOf));
    const fresh = await judgeFiles(candidates, judging);
    for (const [i, { file }] of due.entries()) latest.set(file, fresh[i]);
    // A file is written anew each time, so it gets the latest outcome of every solution.
    const shown = options.output === undefined ? fresh : files.flatMap(({ file }) => latest.get(file) ?? []);
    if (shown.some((outcome) => 'id' in outcome)) await printOutcomes(shown, judging, output, options);
    note(`\nWatching ${counted(files.length, 'file')}. Ctrl-C stops.`);
  };
  const judgeEachSave = async (): Promise<void> => {
    for (let saved: Set<string> | null = new Set(); saved; saved = await saves.next()) await judgeSaved(saved);
  };
  const stopped = new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  });
  try {
    await Promise.race([judgeEachSave(), stopped]);
  } finally {
    saves.close();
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

function note(text: string): void {
  console.error(styleOf(process.stderr).dim(text));
}
