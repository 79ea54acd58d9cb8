import { blaming } from '../../core/trusted';
import type { Args } from '../../harnesses/call/calling';
import { counted } from '../../values/literal';
import { copyOf } from '../../values/shape';
import type { Kind } from './kinds/kind';
import type { Problem } from './problem';

/** The index of the parameter that a kind depends on; -1 for none. */
export function linkedIndex(params: Problem['params'], { link }: Kind): number {
  return params.findIndex(({ name }) => name === link?.param);
}

function kindFault({ params }: Problem, args: Args): string | undefined {
  if (!Array.isArray(args) || args.length !== params.length) {
    return `there must be ${counted(params.length, 'argument')}, in a list: [${params.map(({ name }) => name).join(', ')}]`;
  }
  for (const [i, { name, kind }] of params.entries()) {
    const fault = kind.fault(args[i]) ?? kind.link?.fault(args[i], args[linkedIndex(params, kind)]);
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

/** Arguments as their kinds can put them right: a cut tree well formed again, and a node one of its tree. */
function mended({ params }: Problem, given: Args): Args | undefined {
  const args: Args = [];
  for (const [i, { kind }] of params.entries()) {
    const value = kind.mend && kind.fault(given[i]) ? kind.mend(given[i]) : given[i];
    if (kind.fault(value)) return undefined;
    args.push(kind.link ? kind.link.fit(value, args[linkedIndex(params, kind)]) : value);
  }
  return args;
}

/** These arguments if they are allowed, else similar ones that are, else nothing. */
export function conform(problem: Problem, given: Args): Args | undefined {
  const canMend = problem.params.some(({ kind }) => kind.mend || kind.link);
  const args = canMend && kindFault(problem, given) ? mended(problem, given) : given;
  if (!args || kindFault(problem, args)) return undefined;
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
