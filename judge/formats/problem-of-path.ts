/** Tells a problem from the names in a path. Where they may mean another problem it tells none: that is the lesser harm. */
import { basename, dirname, resolve } from 'node:path';
import type { ProblemRef } from '../core/problem';
import { VERDICTS } from '../result';
import { stemOf } from '../source/file-names';
import { plainName } from '../source/plain-name';
import TABLE from './interview-names.json';

/** How an interview problem is known elsewhere. */
interface Known {
  number: number;
  entry: string;
  /** Another problem has its title and a numeral, so a 2 after it need not mean a second try. */
  hasSequel?: boolean;
  /** Its title is also a technique's, after which people name folders and approaches. */
  isTopic?: boolean;
}

const KNOWN = new Map<string, Known>(Object.entries(TABLE));
/** The numbers of problems elsewhere that share no more than the title with a built-in one. */
const NAMESAKES = new Map([
  ['triangle', /^\D*0*120\D/],
  ['binary-gap', /^\D*0*868\D/],
  ['linked-list-cycle', /^\D*0?2\.0?8\D/],
  ['reverse-bits', /^\D*0?5\.0?3\D/],
]);

const NUMBERING = /^(?:lesson|task|problem|exercise|day|leetcode|lc|no|[a-z])?[\W_]*(?=\d)/i;
const NUMBER_AFTER = /(?:[\W_]v)?\d[\d\W_]*$/i;
const NO_TITLE = /^(solutions?|index|main|answer|code|attempt|try|src|[jt]s|javascript|typescript)v?\d*$/;

interface Name {
  text: string;
  /** The number before its title. */
  number?: number;
  /** The text, and then the text less each number at its start, since a title may begin with one: `15.3Sum`. */
  titles: string[];
  /** It starts as the entries of a long list of problems do: with three or four digits, and then words. */
  isListed: boolean;
}

export interface ProblemLookup {
  find(id: string): ProblemRef | undefined;
  /** Whether the user wrote it, so that nothing is known of its id. */
  isOwn(ref: ProblemRef): boolean;
}

function nameFrom(text: string): Name {
  const titles = [text];
  let rest = text.replace(NUMBERING, '');
  const [digits] = /^\d+/.exec(rest) ?? [];
  while (/^\d/.test(rest)) {
    rest = rest.replace(/^\d+[\W_]*/, '');
    titles.push(rest);
  }
  const isListed = /^\d{3,4}$/.test(digits ?? '') && rest !== '';
  return { text, titles, isListed, number: digits === undefined ? undefined : Number(digits) };
}

/** The title of a name without its numbering, for a message. */
export function titleOf(file: string): string {
  return (nameFrom(stemOf(file)).titles.at(-1) as string).replace(NUMBER_AFTER, '');
}

/** Whether a name is that of a later part of this problem, as `0167-two-sum-ii-input-array-is-sorted` is. */
function isSequel({ titles, number }: Name, id: string, known: Known): boolean {
  const spelt = id.split('-').join('[\\W_]*');
  const roman = new RegExp(`^${spelt}[\\W_]*(i{2,3}|iv|vi{0,3})(?![a-z])`, 'i');
  const arabic = new RegExp(`^${spelt}[-_ .]*[2-9](?!\\d)`, 'i');
  const mayCount = known.hasSequel && number !== known.number;
  return titles.some((title) => roman.test(title) || (mayCount && arabic.test(title)));
}

/** A number counts only beside words that agree with it: the function's name, a shorter title or a longer one. */
function idByNumber({ number, titles }: Name): string[] {
  const agrees = (id: string, entry: string): boolean =>
    titles
      .slice(1)
      .map(plainName)
      .some(
        (title) => title === plainName(entry) || title.startsWith(id) || (title.length >= 12 && id.startsWith(title)),
      );
  return [...KNOWN].filter(([id, it]) => it.number === number && agrees(plainName(id), it.entry)).map(([id]) => id);
}

export function problemOfPath(file: string, { find, isOwn }: ProblemLookup): ProblemRef | undefined {
  const knownOf = (ref: ProblemRef): Known | undefined => (isOwn(ref) ? undefined : KNOWN.get(ref.id));
  const problemOf = (name: Name): ProblemRef | undefined => {
    const { titles, number } = name;
    const spellings = [
      ...titles.flatMap((title) => [title, title.replace(NUMBER_AFTER, '')]),
      ...titles.map((title) => title.replace(/^three(?=[\W_]*sum$)/i, '3')),
      ...titles.map((title) =>
        title.replace(/^add\W?and\W?search\W?word\W?(data\W?structure)\W?design$/i, 'design-add-and-search-words-$1'),
      ),
      ...idByNumber(name),
      ...titles
        .map((title) => title.replace(/2$/, 'ii'))
        .filter((id) => KNOWN.get(find(id)?.id ?? '')?.number === number),
    ];
    return spellings.map(find).find((ref) => {
      if (!ref || isOwn(ref)) return ref;
      const known = knownOf(ref);
      return !NAMESAKES.get(ref.id)?.test(name.text) && !(known && isSequel(name, ref.id, known));
    });
  };

  const names = [nameFrom(stemOf(file))];
  for (let folder = dirname(resolve(file)); dirname(folder) !== folder; folder = dirname(folder))
    names.push(nameFrom(basename(folder)));

  for (const [i, name] of names.entries()) {
    const ref = problemOf(name);
    if (!ref) continue;
    const known = knownOf(ref);
    if (!known) return ref;
    const [inner, outer] = [names.slice(0, i), names.at(i + 1)];
    const isNumbered = name.number === known.number;
    // Within a problem's own numbered folder, a 2 after its title is a second try.
    if (inner.some((it) => isSequel(isNumbered ? { ...it, number: it.number ?? name.number } : it, ref.id, known)))
      return undefined;
    if (isNumbered) return ref;
    // A file is often named for its function or its technique, and its folder for the problem.
    if (outer && (isSequel(outer, ref.id, known) || (known.isTopic && isOtherProblem(outer, ref, known)))) continue;
    if (known.isTopic && names.slice(i + 2).some((it) => isNoTopic(problemOf(it)))) continue;
    // Only a problem's folder holds samples that are filed by verdict.
    if (i > 1 && VERDICTS.some((verdict) => names[i - 1].text.startsWith(verdict))) return ref;
    const mayBeOther = ({ text, number, isListed }: Name): boolean =>
      number !== known.number && (known.isTopic ? !NO_TITLE.test(plainName(text)) : isListed && !name.isListed);
    return inner.some(mayBeOther) ? undefined : ref;
  }
  return undefined;

  function isNoTopic(ref?: ProblemRef): boolean {
    return ref !== undefined && !knownOf(ref)?.isTopic;
  }

  function isOtherProblem(name: Name, ref: ProblemRef, known: Known): boolean {
    const other = problemOf(name);
    return other ? other.id !== ref.id : name.isListed && name.number !== known.number;
  }
}
