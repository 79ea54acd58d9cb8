/**
 * Theory of operation.
 *
 * A pool thread (trusted) starts a *box*: a Node process, behind the limits of launch.ts, that runs a harness's
 * box-main.ts. The box serves one submission.
 *
 *   fd 0  thread -> box   requests: a 4-byte length, a JSON header, then lines of text
 *   fd 3  box -> thread   replies, one per line: a JSON header, a tab, and a value. The first is `ready`.
 *   fd 2  box -> thread   V8's last words, which tell a lack of memory from another crash
 *   fd 1  box -> thread   V8's tick log, in a profiling box alone
 *   fd 4                  a lifeline whose closing kills the box; and bubblewrap's report of the box's pid
 *
 * The thread trusts nothing that comes back. The box keeps no deadline of its own, since vm's timeout cannot interrupt
 * some built-ins: the thread watches its CPU time and kills it.
 */

export const REPLY_FD = 3;

/** A reply's header as it came. A harness rebuilds its own type from it, field by field. */
export type RawReply = Record<string, unknown>;

export function amountIn(field: unknown): number {
  return Number.isFinite(field) ? Math.max(0, field as number) : 0;
}

export function textIn(field: unknown, maxChars: number): string {
  return typeof field === 'string' ? field.slice(0, maxChars) : '';
}
