/** A solution as Dolos's fingerprints: a hash for each stretch of a few tokens. */
import { WinnowFilter } from '@dodona/dolos-core';
import type { SourceFile } from '../../core/problem';
import { grouped } from '../../values/literal';
import type { Run, Span } from './token';
import { tokenize } from './tokenize';

/** The tokens in a fingerprint, which are about a line's. Dolos's 23 would be half of a short solution. */
const STRETCH = 6;
/** For one solution with its imports. They are some 6,000 lines. */
const MAX_TOKENS = 50_000;
const MAX_FILES = 100;
/** Each file that does not parse may have used up the parser's deadline. */
const MAX_FAULTS = 3;

// A window of 1 keeps every fingerprint. A short solution has none to spare.
const filter = new WinnowFilter(STRETCH, 1);

/** A run's hashes, each at the index of its first token. A run shorter than a stretch is filled up to one. */
function hashesOf(run: Run): number[] {
  const texts = Array.from({ length: Math.max(STRETCH, run.length) }, (_, i) => run[i]?.text ?? 'end');
  return filter.fingerprints(texts).map(({ hash }) => hash);
}

/** The runs of each file, as far as the limits allow, and what a reader should know of them. */
function runsOf(files: SourceFile[]): { runs: Run[][]; notes: string[] } {
  const notes = files.length > MAX_FILES ? [`only its first ${MAX_FILES} files are compared`] : [];
  let [room, faults] = [MAX_TOKENS, 0];
  const runs = files.slice(0, MAX_FILES).map(({ name, source }) => {
    if (room < 0 || faults > MAX_FAULTS) return [];
    const { runs: all, fault } = tokenize(source);
    if (fault) notes.push(`${name} does not parse, so it is compared only with others that do not: ${fault}`);
    if (fault && ++faults > MAX_FAULTS)
      notes.push(`more than ${MAX_FAULTS} files do not parse, so any after them are left out`);
    return all.flatMap((run) => {
      const kept = run.slice(0, Math.max(0, room));
      room -= run.length;
      return kept.length > 0 ? [kept] : [];
    });
  });
  if (room < 0) notes.push(`only its first ${grouped(MAX_TOKENS)} tokens are compared`);
  return { runs, notes };
}

export function fingerprintsOf(files: SourceFile[]): { hashes: Set<number>; notes: string[] } {
  const { runs, notes } = runsOf(files);
  return { hashes: new Set(runs.flat().flatMap(hashesOf)), notes };
}

/** Where each file has these fingerprints. Tokens are made again, since keeping a whole class's would cost memory. */
export function spansOf(files: SourceFile[], hashes: Set<number>): Span[][] {
  return runsOf(files).runs.map((runs) => runs.flatMap((run) => spansIn(run, hashes)));
}

function spansIn(run: Run, hashes: Set<number>): Span[] {
  const starts = hashesOf(run).map((hash) => hashes.has(hash));
  const spans: Span[] = [];
  let open: Span | undefined;
  let coveredTo = 0;
  for (const [i, { start, end, followsGap }] of run.entries()) {
    if (starts[i]) coveredTo = i + STRETCH;
    if (i >= coveredTo) open = undefined;
    else if (open && !followsGap) [open.start, open.end] = [Math.min(open.start, start), Math.max(open.end, end)];
    else {
      open = { start, end };
      spans.push(open);
    }
  }
  return spans;
}
