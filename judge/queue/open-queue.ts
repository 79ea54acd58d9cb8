import type { Catalogue } from '../formats/catalogue';
import type { Pool } from '../pool/pool';
import { DEFAULT_SEED } from '../result';
import type { Store } from '../store/store';
import { Ledger } from './ledger';
import { LocalDispatcher } from './local-dispatcher';
import type { Dispatcher, Queue } from './queue';

export interface QueueOptions {
  store: Store;
  catalogue: Catalogue;
  /** Judges, unless there is a `url`. */
  pool: Pool;
  /** The Redis through which workers judge. */
  url?: string;
  /** Gets one line for each fault that the queue lives through. */
  warn?: (message: string) => void;
  /** The pause before a failed write, connection or job is tried again, and between two sweeps of Redis. */
  retryMs?: number;
  /** How long a submission that every worker refuses waits for another worker. */
  refusalWaitMs?: number;
}

/** Opens a queue, and takes up the work that the store has left unfinished. */
export async function openQueue(options: QueueOptions): Promise<Queue> {
  const { store, catalogue, pool, url, warn = () => {}, retryMs = 1000, refusalWaitMs = 60_000 } = options;
  const ledger = new Ledger(store, retryMs, warn);
  let dispatcher: Dispatcher;
  try {
    if (url === undefined) dispatcher = new LocalDispatcher(ledger, catalogue, pool);
    else {
      const { RedisDispatcher } = await import('./redis/redis-dispatcher');
      dispatcher = await RedisDispatcher.open(ledger, catalogue, url, { retryMs, refusalWaitMs });
    }
  } catch (error) {
    ledger.close();
    throw error;
  }
  return {
    submit(submission, { seed = DEFAULT_SEED, diagnose = true } = {}) {
      const pending = ledger.pending.add(submission, seed, diagnose);
      dispatcher.dispatch(pending);
      return pending.submissionId;
    },
    status: (id) => ledger.status(id),
    subscribe: (id, listener) => ledger.subscribe(id, listener),
    depth: (author) => ledger.pending.count(author),
    fault: () => ledger.fault ?? dispatcher.fault(),
    metrics() {
      const running = ledger.live.running().filter((id) => ledger.pending.get(id)).length;
      return ledger.metrics.text({ queued: ledger.pending.count() - running, running, workers: dispatcher.workers() });
    },
    close() {
      ledger.close();
      return dispatcher.close();
    },
  };
}
