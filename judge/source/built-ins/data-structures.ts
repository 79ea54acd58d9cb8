/** The packages of @datastructures-js that interview sites provide. Their priority queues also take the older form. */
import { Deque } from '@datastructures-js/deque';
import { Heap, MaxHeap, MinHeap } from '@datastructures-js/heap';
import * as current from '@datastructures-js/priority-queue';
import { Queue } from '@datastructures-js/queue';
import { Stack } from '@datastructures-js/stack';
import { providedModule, provideGlobals, provideModule } from './provide';

type Compare = (a: unknown, b: unknown) => number;
type Rank = (element: unknown) => number;
type Options = Rank | { priority?: Rank; compare?: Compare } | null;
type QueueClass = new (options?: Options, values?: unknown[]) => { enqueue(value: unknown): unknown };

/** What a queue of version 4 or 5 holds and gives. */
interface Entry {
  priority: number;
  element: unknown;
}

class PriorityQueue extends current.PriorityQueue<unknown> {
  constructor(options: Compare | { compare: Compare }, values?: unknown[]) {
    super(typeof options === 'function' ? options : options?.compare, values);
  }
}

/** Version 5 makes a number of a priority, and version 4 also orders words. */
function entryOf(element: unknown, priority: unknown): Entry {
  const number = Number(priority);
  if (Number.isNaN(number) && typeof priority !== 'string')
    throw new TypeError('enqueue needs a number as the priority, or a queue whose priority option gives one');
  return { priority: Number.isNaN(number) ? (priority as number) : number, element };
}

function inBothForms(Current: QueueClass): QueueClass {
  return class extends Current {
    readonly #form: { holdsEntries?: boolean };
    readonly #priorityOf?: Rank;

    constructor(options?: Options, values?: unknown[]) {
      const { priority, compare } = (typeof options === 'object' && options) || {};
      const rank = typeof options === 'function' ? options : undefined;
      const mayHoldEntries = !compare && !values && (priority || providedModule('reads queue entries'));
      const form = { holdsEntries: mayHoldEntries ? priority && true : false };
      const rankOfEither: Rank = (held) =>
        form.holdsEntries ? (held as Entry).priority : rank ? rank(held) : (held as number);
      super(mayHoldEntries ? rankOfEither : compare ? options : rank, values);
      this.#form = form;
      this.#priorityOf = priority;
    }

    static fromArray(values: unknown[], options?: Options) {
      return new this(options, values);
    }

    static from(pairs: Iterable<[element: unknown, priority: number]>) {
      const queue = new this({ priority: Number });
      for (const [element, priority] of pairs) queue.enqueue(element, priority);
      return queue;
    }

    override enqueue(element: unknown, priority?: unknown): unknown {
      // The older form refuses an object that has no priority, so such a queue is of the current one.
      this.#form.holdsEntries ??= priority !== undefined || typeof element !== 'object';
      if (!this.#form.holdsEntries) return super.enqueue(element);
      return super.enqueue(entryOf(element, priority ?? (this.#priorityOf ? this.#priorityOf(element) : element)));
    }
  };
}

Object.assign(PriorityQueue, {
  fromArray: (values: unknown[], compare: Compare) => new PriorityQueue(compare, values),
});

const PACKAGES = {
  'priority-queue': {
    PriorityQueue,
    MinPriorityQueue: inBothForms(current.MinPriorityQueue as QueueClass),
    MaxPriorityQueue: inBothForms(current.MaxPriorityQueue as QueueClass),
  },
  heap: { Heap, MinHeap, MaxHeap },
  queue: { Queue },
  deque: { Deque },
  stack: { Stack },
};
const classes = Object.assign({}, ...Object.values(PACKAGES));

for (const [name, exported] of Object.entries(PACKAGES)) provideModule(`@datastructures-js/${name}`, exported);
provideModule('datastructures-js', classes);
provideGlobals(classes);
