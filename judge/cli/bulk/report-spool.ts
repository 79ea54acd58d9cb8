import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causeOf, UsageError } from '../../errors';
import type { Report } from '../../result';

/** Holds reports until they are printed, in a file, so that memory stays flat however many there are. */
export class ReportSpool {
  readonly #places = new Map<number, { start: number; bytes: number }>();
  readonly #fd: number;
  #end = 0;

  constructor() {
    const path = join(tmpdir(), `tsjudge-${randomUUID()}`);
    this.#fd = writing(() => openSync(path, 'wx+', 0o600));
    // With no name, it goes when the process does, even by a kill.
    unlinkSync(path);
  }

  add(report: Report): void {
    const json = Buffer.from(JSON.stringify(report));
    writing(() => writeFileSync(this.#fd, json));
    this.#places.set(report.result.id, { start: this.#end, bytes: json.length });
    this.#end += json.length;
  }

  get(resultId: number): Report {
    const { start, bytes } = this.#places.get(resultId) as { start: number; bytes: number };
    const json = Buffer.alloc(bytes);
    readSync(this.#fd, json, 0, bytes, start);
    return JSON.parse(json.toString());
  }

  close(): void {
    closeSync(this.#fd);
  }
}

function writing<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`Cannot write in ${tmpdir()}: ${causeOf(error)}.`);
  }
}
