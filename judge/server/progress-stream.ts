import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { QueueEvent } from '../queue/queue';
import type { Records } from './records';

/** Proxies drop a connection that stays silent, as one does while its submission waits. */
const HEARTBEAT_MS = 15_000;

/** A submission's progress as server-sent events, from its present state to `done`. `dataOf` gives each one's JSON. */
export function progressStream(
  context: Context,
  records: Records,
  id: number,
  dataOf: (event: QueueEvent) => object,
): Response {
  // Refused here, as a stream that has begun has its status already.
  records.state(id);
  context.header('X-Accel-Buffering', 'no');
  return streamSSE(context, async (stream) => {
    const heartbeat = setInterval(() => stream.write(':\n\n'), HEARTBEAT_MS);
    let written = Promise.resolve();
    let unsubscribe = (): void => {};
    try {
      await new Promise<void>((end, fail) => {
        stream.onAbort(end);
        unsubscribe = records.subscribe(id, (event) => {
          written = written.then(() => stream.writeSSE({ event: event.kind, data: JSON.stringify(dataOf(event)) }));
          written.then(event.kind === 'done' ? end : undefined, fail);
        });
      });
    } finally {
      clearInterval(heartbeat);
      unsubscribe();
    }
  });
}
