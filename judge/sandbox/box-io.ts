/** A box's end of its pipes: see protocol.ts. It captures what it needs before any submitted code can replace it. */
import fs from 'node:fs';

import { REPLY_FD } from './protocol';

const { readSync, writeSync } = fs;
const { cpuUsage, memoryUsage, hrtime, exit } = process;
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

/** Asking the system for CPU time takes longer than a small case does. A reading serves for this long. */
const FINE_MS = 0.25;
const reading = { cpuMs: 0, atNs: 0n };

/** Starts a stopwatch, and gives the function that reads its CPU time. */
export function stopwatch(): () => number {
  if (toNumber(nowNs() - reading.atNs) / 1e6 > FINE_MS) {
    reading.cpuMs = cpuMs();
    reading.atNs = nowNs();
  }
  const cpuStart = reading.cpuMs;
  const wallStart = nowNs();
  return () => {
    const wallMs = toNumber(nowNs() - wallStart) / 1e6;
    if (wallMs < FINE_MS) return wallMs;
    // On one thread CPU time cannot exceed wall time, and the wall clock is the finer of the two.
    // Where the system counts CPU time in ticks, a short call seems to take none.
    const spentMs = cpuMs() - cpuStart;
    return spentMs > 0 && spentMs < wallMs ? spentMs : wallMs;
  };
}

/** `node:v8` tells the same, and would add a quarter to the start of a box. */
export function usedMb(): number {
  const { heapUsed, external } = memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}
