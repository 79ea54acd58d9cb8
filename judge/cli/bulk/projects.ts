/** A copy of an exercise's folder is one solution, whatever else it holds. */

import { dirname, resolve, sep } from 'node:path';
import type { ProblemRef } from '../../core/problem';
import type { Catalogue } from '../../formats/catalogue';
import { stemOf } from '../../source/file-names';
import type { Found, FoundFile } from './found';

async function solutionFilesFor(
  file: string,
  catalogue: Catalogue,
  given: string | undefined,
  known: Map<string, string[]>,
): Promise<string[]> {
  let ref: ProblemRef;
  try {
    ref = given === undefined ? catalogue.forFile(file) : catalogue.named(given);
  } catch {
    return [];
  }
  const key = `${ref.id} ${ref.folder}`;
  if (!known.has(key)) known.set(key, await catalogue.solutionFiles(ref));
  return known.get(key) as string[];
}

/** Keeps, of each folder that holds a file where an exercise's tests look for it, that file alone. */
export async function oneFileOfEachProject(found: Found, catalogue: Catalogue, problem?: string): Promise<Found> {
  const known = new Map<string, string[]>();
  const projects = new Map<string, { main: string; rank: number; problem: string[] }>();
  const wanted = new Map<string, string[]>();
  for (const { file } of found.files) {
    const paths = await solutionFilesFor(file, catalogue, problem, known);
    wanted.set(file, paths);
    const rank = paths.findIndex((path) => stemOf(path) === stemOf(file));
    if (rank < 0) continue;
    const inner = `${sep}${dirname(paths[rank])}`;
    const home = dirname(resolve(file));
    const root = home.endsWith(inner) ? home.slice(0, -inner.length) : home;
    if (rank < (projects.get(root)?.rank ?? Number.POSITIVE_INFINITY))
      projects.set(root, { main: file, rank, problem: paths });
  }
  const files: FoundFile[] = [];
  const leftOut = [...found.leftOut];
  for (const item of found.files) {
    let root = dirname(resolve(item.file));
    while (!projects.has(root) && dirname(root) !== root) root = dirname(root);
    const project = projects.get(root);
    if (!project || project.problem !== wanted.get(item.file)) files.push(item);
    else if (project.main === item.file) files.push({ ...item, root });
    else leftOut.push({ file: item.file, reason: `it is part of the same project as ${project.main}` });
  }
  return { ...found, files, leftOut };
}
