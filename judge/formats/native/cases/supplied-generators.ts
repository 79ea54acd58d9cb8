/** The generators of a problem that has no generators.ts. Its kinds make the values. */
import type { Args } from '../../../harnesses/call/calling';
import { requireLibrary } from '../../../platform/require';
import type { Generator } from '../define';
import { clamped, type FastCheck, type Kind, type Making } from '../kinds/kind';
import type { Problem } from '../problem';
import type { Random } from '../random';
import { conform } from '../validate';

const MANNERS: Making['manner'][] = ['random', 'few values', 'ascending', 'descending'];
/** How often other values are tried against the rules. Large inputs take long to make, and seldom depend on luck. */
const TRIES = { small: 40, large: 6 };
const POOL = 300;

const pools = new WeakMap<Kind, unknown[]>();

/** For a kind that cannot make a value of a given size, such as a text with a pattern. */
function drawnValue<T>(kind: Kind<T>, random: Random): T {
  if (!pools.has(kind)) {
    const fc: FastCheck = requireLibrary('fast-check');
    const drawn = fc.sample(kind.arbitrary(fc, { length: 12, width: 1000, around: 'zero' }), {
      numRuns: POOL,
      seed: 1,
      unbiased: true,
    });
    const allowed = drawn.filter((value) => !kind.fault(value));
    pools.set(kind, allowed.length > 0 ? allowed : drawn);
  }
  return random.pick(pools.get(kind) as T[]);
}

function making(how: Omit<Making, 'make'>): Making {
  const self: Making = {
    ...how,
    make: (kind, changes) =>
      kind.make ? kind.make(changes ? making({ ...how, ...changes }) : self) : drawnValue(kind, how.random),
  };
  return self;
}

function madeArgs(problem: Problem, n: number, manner: Making['manner'], random: Random, attempt: number): Args {
  const { params, sizes, sizeParam } = problem;
  const small = n <= sizes.small;
  const { make } = making({ size: n, manner, small, random });
  return params.map(({ name, kind }, i) => {
    const own = kind.sizes;
    // The other sizes of an input grow with the one that is measured.
    const size = small || !own || own.max >= Number.MAX_SAFE_INTEGER ? n : (n * own.max) / sizes.max;
    if (kind.type !== 'number' || !own) return make(kind, { size: small && own ? Math.min(size, own.small) : size });
    if (i === sizeParam || params.some((other) => other.kind.link?.param === name))
      return clamped(size + Number(small && i !== sizeParam), own);
    // A number that a rule turns down is mostly an index or a count, so later tries stay within the size.
    return attempt % 2 === 0 ? make(kind) : clamped(random.int(0, Math.floor(Math.max(0, n) / attempt)), own);
  });
}

/** Where the rules turn down all that is made, a generator falls back on an example, and `verify` says so. */
export function suppliedGenerators(problem: Problem): Record<string, Generator> {
  const generatorOf =
    (manner: Making['manner']): Generator =>
    (n, random) => {
      for (let attempt = 0; attempt < TRIES[n <= 1000 ? 'small' : 'large']; attempt++) {
        const args = conform(problem, madeArgs(problem, n, manner, random, attempt));
        if (args) return args;
      }
      return random.pick(problem.examples).args;
    };
  const hasOrder =
    problem.params.some(({ kind }) => kind.sizes && kind.type !== 'number') && problem.calling.noun === 'function';
  return Object.fromEntries(MANNERS.slice(0, hasOrder ? undefined : 2).map((manner) => [manner, generatorOf(manner)]));
}
