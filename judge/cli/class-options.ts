/** The options by which `grade` and `similar` are told what the class had to do. */
import { type Command, Option } from 'commander';
import { type Assignment, assignmentOf } from '../classes/assignment';
import { readAssignment } from '../classes/read-assignment';
import { UsageError } from '../errors';
import type { Catalogue } from '../formats/catalogue';
import { repeated } from './command';

export interface ClassOptions {
  assignment?: string;
  problem?: string[];
}

export function withClassOptions(command: Command): Command {
  return command
    .addOption(new Option('-a, --assignment <file>', "the assignment's YAML file").conflicts('problem'))
    .option('-p, --problem <id>', "a problem's id or folder; give it once for each", repeated);
}

export function assignmentFrom({ assignment, problem }: ClassOptions, catalogue: Catalogue): Assignment {
  if (assignment !== undefined) return readAssignment(assignment, catalogue);
  if (problem === undefined) throw new UsageError('Say what was set: --assignment <file>, or --problem <id>.');
  const refs = problem.map((name) => catalogue.named(name));
  return assignmentOf([...new Map(refs.map((ref) => [ref.id, ref])).values()]);
}
