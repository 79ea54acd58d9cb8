import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf } from '../errors';
import type { ProblemRef } from '../problem/catalogue';
import { describeProblem, type ProblemDescription } from '../problem/describe';
import { type ListedProblem, listProblems } from '../problem/listing';
import { loadProblem } from '../problem/load';
import { Refusal } from './refusal';
import type { Site } from './site';

export interface ShelvedProblem {
  description: ProblemDescription;
  /** The names of the arguments of one case. */
  parameters: string[];
}

export interface SourceFile {
  name: string;
  source: string;
}

/** The problems, as the site shows them. Each is loaded once: that runs its code on the thread that serves pages. */
export class Shelf {
  #listed: Promise<ListedProblem[]> | undefined;
  readonly #loaded = new Map<string, ShelvedProblem>();

  constructor(private readonly site: Site) {}

  list(): Promise<ListedProblem[]> {
    this.#listed ??= listProblems(this.site.catalogue).then(({ problems, faults }) => {
      for (const fault of faults) this.site.warn(fault);
      return problems;
    });
    return this.#listed;
  }

  /** An unknown id is refused with 404, and the nearest one suggested. */
  find(id: string): ProblemRef {
    try {
      return this.site.catalogue.get(id.slice(0, 200));
    } catch (error) {
      throw new Refusal(404, messageOf(error).replace(/ See: .*$/, ''));
    }
  }

  async open(id: string): Promise<ShelvedProblem> {
    const ref = this.find(id);
    let shelved = this.#loaded.get(ref.id);
    if (!shelved) {
      const problem = await loadProblem(ref);
      shelved = { description: describeProblem(problem), parameters: problem.params.map(({ name }) => name) };
      this.#loaded.set(ref.id, shelved);
    }
    return shelved;
  }

  /** The reference solution, then the shared algorithms that it imports. Not even an admin gets it during an assessment. */
  reference(id: string): SourceFile[] {
    if (this.site.hideTests) throw new Refusal(404, 'This server does not show reference solutions.');
    const paths = new Set([join(this.find(id).folder, 'reference.ts')]);
    const files: SourceFile[] = [];
    for (const path of paths) {
      const source = readFileSync(path, 'utf8');
      files.push({ name: basename(path), source });
      for (const [, specifier] of source.matchAll(/^import (?!type )[^;]*? from '(\.[^']*)'/gm)) {
        const imported = resolve(dirname(path), `${specifier}.ts`);
        if (existsSync(imported)) paths.add(imported);
      }
    }
    return files;
  }
}
