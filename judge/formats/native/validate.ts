import { blaming } from '../../core/trusted';
import type { Args } from '../../harnesses/call/calling';
import { counted } from '../../values/literal';
import { copyOf } from '../../values/shape';
import type { Problem } from './problem';

function kindFault({ params }: Problem, args: Args): string | undefined {
  if (!Array.isArray(args) || args.length !== params.length) {
    return `there must be ${counted(params.length, 'argument')}, in a list: [${params.map(({ name }) => name).join(', ')}]`;
  }
  for (const [i, { name, kind }] of params.entries()) {
    const fault = kind.fault(args[i]);
    if (fault) return name + fault;
  }
  return undefined;
}

function ruleFault({ rules, folder }: Problem, args: Args): string | undefined {
  for (const [sentence, holds] of Object.entries(rules)) {
    // A rule that sorts its input must not change the case.
    const held = blaming(`${folder}/problem.ts: the rule "${sentence}"`, () => holds(...copyOf(args)));
    if (!held) return `it breaks the rule "${sentence}"`;
  }
  return undefined;
}

/** The first constraint or rule that an input breaks, in words. */
export function inputFault(problem: Problem, args: Args): string | undefined {
  return kindFault(problem, args) ?? ruleFault(problem, args);
}

/** These arguments if they are allowed, else similar ones that are, else nothing. */
export function conform(problem: Problem, args: Args): Args | undefined {
  if (kindFault(problem, args)) return undefined;
  if (!ruleFault(problem, args)) return args;
  const { repair, folder } = problem;
  const changed = repair ? blaming(`${folder}/problem.ts: repair`, () => repair(...copyOf(args))) : sameLengths(args);
  return inputFault(problem, changed) ? undefined : changed;
}

/** Parallel lists are the commonest rule, so they need no `repair`. */
function sameLengths(args: Args): Args {
  const length = Math.min(...args.filter(Array.isArray).map((list) => list.length));
  return args.map((arg) => (Array.isArray(arg) ? arg.slice(0, length) : arg));
}
