/** Which of a student's files is the solution of which problem. It goes by names and syntax, and runs nothing. */
import { posix } from 'node:path';
import { stemOf } from '../../source/file-names';
import { plainName } from '../../source/plain-name';
import { NOTHING_HANDED_IN } from '../gradebook';
import { originalStem, USUAL_STEM, versionOf } from './file-kinds';
import type { Gathered, OwnFile } from './gather';
import { type Outline, outlineOf } from './outline';
import type { Wanted } from './wanted';

export type Choice = { file: OwnFile; note?: string } | { reason: string };

const TESTS_OR_TOOLS =
  /(^|\/)(__tests__|__mocks__|coverage|lcov-report)\/|(^|[/._-])(tests?|spec|bench)\.\w+$|\.(config|conf|d)\.\w+$|(^|\/)(gulp|grunt)file\./i;
const SECOND_HAND = /(^|\/)(dist|build|out|vendor|tests?|specs?)\/|\.(min|bundle)\.js$/i;
const MAX_LISTED = 4;

/** How strongly a file is marked as one problem's. */
const MARK = { none: 0, folder: 1, entry: 2, partOfName: 3, name: 4 };

interface Candidate extends OwnFile, Outline {
  uses: Candidate[];
}

/** `isProblem` tells whether a name is that of any problem, set or not. */
export function chooseSolutions(own: Gathered, all: Wanted[], isProblem: (name: string) => boolean): Choice[] {
  const files = candidatesIn(own, all);
  const marks = new Map(files.map((file) => [file, all.map((wanted) => markOf(file, wanted, all, isProblem))]));
  const markAt = (file: Candidate, i: number): number => marks.get(file)?.[i] ?? MARK.none;
  const strongest = (file: Candidate): number => Math.max(...(marks.get(file) ?? []));
  // One file may define the functions of several problems.
  const claims = all.map((_, i) =>
    files.filter((file) => all.length === 1 || (markAt(file, i) > 0 && markAt(file, i) === strongest(file))),
  );
  const loose = files.filter(
    (file) =>
      strongest(file) === MARK.none &&
      !isProblem(originalStem(posix.basename(file.path))) &&
      !SECOND_HAND.test(file.path) &&
      !file.uses.some((used) => strongest(used) > 0) &&
      !files.some((other) => other.uses.includes(file) && (strongest(other) > 0 || other.exports)),
  );
  const open = all.filter((wanted, i) => claims[i].every((file) => isStarter(file, wanted)));
  return all.map((wanted, i) => {
    const mayBe = all.length > 1 && open.includes(wanted) ? loose.filter((file) => fits(file, wanted)) : [];
    const onlyFit = mayBe.filter((file) => open.filter((other) => fits(file, other)).length === 1);
    const choice = bestOf([...claims[i], ...onlyFit], wanted, (file) => markAt(file, i), isProblem);
    if (choice && 'file' in choice && onlyFit.some((file) => file === choice.file))
      return { ...choice, note: choice.note ?? `took ${choice.file.path}, which fits no other problem` };
    if (choice) return choice;
    if (mayBe.length > 0)
      return { reason: `cannot tell which problem is solved by ${listOf(mayBe.map(({ shown }) => shown))}` };
    const unused = files.length === 0 ? own.files.map(({ shown }) => posix.basename(shown)) : [];
    const isForIt = (name: string): boolean =>
      files.length === 0 || wanted.names.some((it) => plainName(name).includes(it));
    const rest = [...unused, ...own.others].filter(isForIt);
    return {
      reason: rest.length > 0 ? `no TypeScript or JavaScript solution, only ${listOf(rest)}` : NOTHING_HANDED_IN,
    };
  });
}

function candidatesIn({ files, aliases }: Gathered, all: Wanted[]): Candidate[] {
  const isAskedFor = (path: string): boolean => all.some(({ names }) => names.includes(plainName(stemOf(path))));
  const candidates = files
    .filter(
      ({ path }) => !TESTS_OR_TOOLS.test(path) || (isAskedFor(path) && !TESTS_OR_TOOLS.test(`${posix.dirname(path)}/`)),
    )
    .map((file): Candidate => ({ ...file, ...outlineOf(file.source, file.path), uses: [] }))
    .filter(({ isGuessed, parses, path }) => !isGuessed || parses || isAskedFor(path));
  const byPath = new Map(candidates.map((file) => [file.path, file]));
  const at = (path: string): Candidate | undefined => byPath.get(aliases.get(path)?.path ?? path);
  for (const file of candidates)
    file.uses = file.imports.flatMap((paths) => paths.map(at).find(Boolean) ?? []).filter((used) => used !== file);
  return candidates;
}

function markOf(file: Candidate, wanted: Wanted, all: Wanted[], isProblem: (name: string) => boolean): number {
  const others = all.filter((other) => other !== wanted);
  const names = wanted.names.filter(
    (name) => !USUAL_STEM.test(name) && !others.some((other) => other.names.includes(name)),
  );
  const isNamed = (text: string): boolean => [text, originalStem(text)].some((it) => names.includes(plainName(it)));
  const holdsName = (text: string): boolean => {
    const runs = wordRuns(text);
    // `abs-distinct` holds `distinct`, and is another problem.
    return names.some(
      (name) => runs.includes(name) && !runs.some((run) => run !== name && run.includes(name) && isProblem(run)),
    );
  };
  const entries = wanted.entries.filter(
    (name) => name !== 'solution' && !others.some((other) => other.entries.includes(name)),
  );
  const own = ({ path, defines }: Candidate): number => {
    if (isNamed(stemOf(path))) return MARK.name;
    if (holdsName(stemOf(path))) return MARK.partOfName;
    const folder = posix
      .dirname(path)
      .split('/')
      .findLast((name) =>
        all.some((it) => wordRuns(name).some((run) => it.names.includes(run) && !USUAL_STEM.test(run))),
      );
    const inFolder = folder !== undefined && holdsName(folder);
    if (entries.some((name) => defines.includes(name)) && (inFolder || folder === undefined || all.length === 1))
      return MARK.entry;
    return inFolder ? MARK.folder : MARK.none;
  };
  // A program may keep its work in a named module, and start in main.js.
  return Math.max(own(file), ...(wanted.style === 'program' && file.readsInput ? file.uses.map(own) : []));
}

/** Each run of a name's words, as a plain name: `hw3_myFish` gives `hw`, `hw3`, `myfish`, `fish` and so on. */
function wordRuns(name: string): string[] {
  const words = (name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|\d+/gu) ?? []).slice(0, 16);
  return words.flatMap((_, from) =>
    words.slice(from).map((_, count) => plainName(words.slice(from, from + count + 1).join(''))),
  );
}

function isStarter({ source }: OwnFile, { starter }: Wanted): boolean {
  return source.replace(/\s/g, '') === starter?.replace(/\s/g, '');
}

/** Whether a file that nothing marks has the shape of this problem's solution. */
function fits(file: Candidate, { style, arity, entries }: Wanted): boolean {
  const isSolution = file.defines.includes('solution');
  if (style === 'program') return file.readsInput;
  if (style === 'sequence') return file.hasClass && file.arity === undefined;
  if (style === 'spec') return entries.some((name) => file.defines.includes(name));
  return (isSolution || (file.hasFunction && !file.readsInput && !file.hasClass)) && (file.arity ?? arity) === arity;
}

function bestOf(
  files: Candidate[],
  wanted: Wanted,
  markOf: (file: Candidate) => number,
  isProblem: (name: string) => boolean,
): Choice | undefined {
  if (files.length === 0) return undefined;
  const isProgram = wanted.style === 'program';
  const definesEntry = ({ defines }: Candidate): boolean => wanted.entries.some((name) => defines.includes(name));
  const isRunner = (file: Candidate): boolean =>
    !isProgram &&
    !definesEntry(file) &&
    file.uses.length > 0 &&
    (!file.exports || (markOf(file) < MARK.name && file.uses.some(definesEntry)));
  const parts = new Set(
    files.filter((file) => !isRunner(file) && !SECOND_HAND.test(file.path)).flatMap(({ uses }) => uses),
  );
  const isAt = ({ path }: Candidate, place = ''): boolean =>
    `/${originalStem(path)}`.endsWith(`/${originalStem(place)}`);
  const isPart = (file: Candidate): boolean =>
    parts.has(file) || wanted.paths.slice(1).some((place) => isAt(file, place));
  const couldBe = (file: Candidate): boolean => {
    if (file.fault !== undefined) return markOf(file) > MARK.none || USUAL_STEM.test(stemOf(file.path));
    return isProgram
      ? file.source.trim() !== '' && !parts.has(file)
      : (file.hasFunction || file.exports) && !isRunner(file);
  };
  const rankOf = (file: Candidate): number[] => {
    const stem = originalStem(posix.basename(file.path));
    return [
      couldBe(file),
      !SECOND_HAND.test(file.path),
      !isStarter(file, wanted),
      isAt(file, wanted.paths[0]),
      markOf(file) > MARK.entry ? markOf(file) : MARK.none,
      markOf(file) > MARK.none || !isProblem(stem),
      isProgram ? file.readsInput : definesEntry(file),
      !isPart(file),
      markOf(file),
      !file.isGuessed,
      /^solution$/i.test(stem),
      USUAL_STEM.test(stem),
      -file.path.split('/').length,
      versionOf(file.path),
      // JavaScript beside TypeScript of its name is the compiler's output.
      !files.some(({ path }) => /js$/.test(file.path) && path === file.path.replace(/js$/, 'ts')),
    ].map(Number);
  };
  const order = (a: number[], b: number[]): number => b.map((part, i) => part - a[i]).find(Boolean) ?? 0;
  const [best, ...rest] = files.map((file) => ({ file, rank: rankOf(file) })).sort((a, b) => order(a.rank, b.rank));
  const { file } = best;
  if (file.fault !== undefined) return { reason: file.fault };
  const differing = rest.filter((other) => other.file.source !== file.source);
  const equals = differing.filter(({ rank }) => order(rank, best.rank) === 0);
  if (equals.length > 0)
    return { reason: `cannot tell which is the solution: ${listOf([best, ...equals].map((it) => it.file.shown))}` };
  const rivals = differing
    .map((other) => other.file)
    .filter(
      (other) => couldBe(other) && (!isPart(other) || other.defines.includes('solution')) && !file.uses.includes(other),
    )
    .filter((other) => !SECOND_HAND.test(other.path) || SECOND_HAND.test(file.path));
  if (rivals.length > 0) return { file, note: `took ${file.path}, not ${listOf(rivals.map(({ path }) => path))}` };
  if (SECOND_HAND.test(file.path)) return { file, note: `took ${file.path}, as there is no other source` };
  return { file, note: isStarter(file, wanted) ? 'it is the starter, unchanged' : undefined };
}

export function listOf(names: string[], separator = ', '): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return names.slice(0, MAX_LISTED).join(separator) + more;
}
