/** A box's end of its pipes: see protocol.ts. It captures what it needs before any submitted code can replace it. */
import fs from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { REPLY_FD } from './protocol';

const { readSync, writeSync } = fs;
const { cpuUsage, hrtime, exit } = process;
const { stringify, parse } = JSON;
const { from: bytesOf, allocUnsafe, byteLength } = Buffer;
const { toString: textOf } = Buffer.prototype;
const { indexOf, slice } = String.prototype;
const { apply, setPrototypeOf } = Reflect;
const nowNs = hrtime.bigint;
const toNumber = Number;

/** `header` holds plain values alone. It loses its prototype, where a `toJSON` might wait. */
export function sendReply(header: object, value = ''): void {
  setPrototypeOf(header, null);
  const line = `${stringify(header)}\t${value}\n`;
  const bytes = bytesOf(line);
  const length = byteLength(line);
  for (let sent = 0; sent < length; ) sent += writeSync(REPLY_FD, bytes, sent, length - sent);
}

function readExactly(length: number): Buffer {
  const bytes = allocUnsafe(length);
  for (let filled = 0; filled < length; ) {
    const got = readSync(0, bytes, filled, length - filled, null);
    if (got === 0) exit(0);
    filled += got;
  }
  return bytes;
}

/** Waits for the next request. No other code of the box runs meanwhile. */
export function readRequest<Request>(): { request: Request; body: string } {
  const size = readExactly(4);
  const text: string = apply(
    textOf,
    readExactly(size[0] + size[1] * 2 ** 8 + size[2] * 2 ** 16 + size[3] * 2 ** 24),
    [],
  );
  const end: number = apply(indexOf, text, ['\n']);
  if (end < 0) return { request: parse(text), body: '' };
  return { request: parse(apply(slice, text, [0, end])), body: apply(slice, text, [end + 1]) };
}

export function cpuMs(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1000;
}

/** Starts a stopwatch, and gives the function that reads its CPU time. */
export function stopwatch(): () => number {
  const cpuStart = cpuMs();
  const wallStart = nowNs();
  return () => {
    const wallMs = toNumber(nowNs() - wallStart) / 1e6;
    // On one thread CPU time cannot exceed wall time, and the wall clock is the finer of the two.
    // Where the system counts CPU time in ticks, a short call seems to take none.
    const spentMs = cpuMs() - cpuStart;
    return spentMs > 0 && spentMs < wallMs ? spentMs : wallMs;
  };
}

export function usedMb(): number {
  const heap = getHeapStatistics();
  return (heap.used_heap_size + heap.external_memory) / 2 ** 20;
}
