import type { Pool } from '../pool/pool';
import type { Catalogue } from '../problem/catalogue';
import { DEFAULT_SEED } from '../result';
import type { Store } from '../store/store';
import { Ledger } from './ledger';
import { LocalDispatcher } from './local-dispatcher';
import type { Queue } from './queue';

export interface QueueOptions {
  store: Store;
  catalogue: Catalogue;
  /** Judges, unless there is a `url`. */
  pool: Pool;
  /** The Redis through which workers judge. */
  url?: string;
  /** Gets one line for each fault that the queue lives through. */
  warn?: (message: string) => void;
  /** The pause before a failed write is tried again. */
  retryMs?: number;
}

/** Opens a queue, and takes up the work that the store has left unfinished. */
export async function openQueue(options: QueueOptions): Promise<Queue> {
  const { store, catalogue, pool, warn = () => {}, retryMs = 1000 } = options;
  const ledger = new Ledger(store, retryMs, warn);
  const dispatcher = new LocalDispatcher(ledger, catalogue, pool);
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
    close() {
      ledger.close();
      return dispatcher.close();
    },
  };
}
