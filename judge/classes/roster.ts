/** A class list, as a spreadsheet or a course system saves it, and who on it is who in a download. */
import { causeOf, UsageError } from '../errors';
import { requireLibrary } from '../platform/require';
import { readText } from '../platform/text-file';
import { plainName } from '../source/plain-name';
import type { Enrolled } from './downloads/parcel';

export interface Listed {
  person: Enrolled;
  /** Every id, login and address that the row gives. */
  keys: string[];
  group?: string;
}

const MAX_BYTES = 8 * 2 ** 20;
const MAX_TITLE_ROWS = 20;

/** Headings, without case, accents and separators. */
const HEADINGS = {
  name: /^(name|(full|student|display|sortable)name|student|author|nomcomplet|vollstandigername|nombrecompleto|nomecompleto|naam|volledigenaam)$/,
  first: /^(first(name)?|givenname|forename|vorname|prenom|nombre|nome|voornaam)$/,
  last: /^(last(name)?|surname|familyname|nachname|nom|nomdefamille|apellidos?|cognome|sobrenome|achternaam)$/,
  id: /^(id|identifier|identifiant|identificador|sid|(student|user|sisuser|canvasuser)id|(id|student)(number|no|nummer)|matrikelnummer|numerodidentification)$/,
  login: /^(username|login(id)?|sisloginid|netid|github(username|login)?|anmeldename)$/,
  email:
    /^(e?mail(address|adresse?)?|adresse(de)?(courriel|e?mail)|courriel|(direcciondecorreo|correo)(electronico)?)$/,
  group: /^(group|team|gruppe|groupe|grupo)(name)?$/,
  role: /^role$/,
};
type Column = keyof typeof HEADINGS;

function bare(text: string): string {
  return plainName(text.normalize('NFKD'));
}

function columnOf(heading: string): Column | undefined {
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(bare(heading)));
}

function headingsIn(row: string[] = []): number {
  return row.filter((cell) => columnOf(cell)).length;
}

/** The rows from the heading on, by the separator under which most headings are known. None if there is no heading. */
function tableIn(text: string): string[][] {
  const { parse }: typeof import('csv-parse/sync') = requireLibrary('csv-parse/sync');
  const rowsBy = (delimiter: string, to?: number): string[][] =>
    parse(text, {
      delimiter,
      to,
      relaxColumnCount: true,
      relaxQuotes: true,
      recordDelimiter: ['\r\n', '\n', '\r'],
      skipRecordsWithError: to !== undefined,
      ltrim: delimiter !== '\t',
    });
  const [best] = [',', ';', '\t', '|']
    .flatMap((delimiter) =>
      rowsBy(delimiter, MAX_TITLE_ROWS).map((row, at) => ({ delimiter, at, count: headingsIn(row) })),
    )
    .sort((a, b) => b.count - a.count || a.at - b.at);
  if (!best?.count) return [];
  return rowsBy(best.delimiter)
    .slice(best.at)
    .map((row) => row.map(tidied));
}

/** Without what spreadsheets put around a value to keep it as text. */
function tidied(cell: string): string {
  return cell
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$|^'(\d+)$|^(\d+)\.0+$/, '$1$2$3')
    .normalize();
}

export function readRoster(path: string): Listed[] {
  try {
    const text = readText(path, MAX_BYTES);
    const [headings, ...rows] = tableIn(text);
    const listed = headings ? rows.flatMap((row) => listedIn(row, headings) ?? []) : namesIn(text);
    if (listed.length === 0) throw new Error('it lists nobody');
    // A student in two sections is listed twice.
    return [...new Map(listed.map((it) => [JSON.stringify([it.person.name, it.keys]), it])).values()];
  } catch (error) {
    const cause = /\.(xlsx|ods|numbers)$/i.test(path) ? 'save the sheet as CSV first' : causeOf(error);
    throw new UsageError(`Cannot read the roster ${path}: ${cause}.`);
  }
}

function namesIn(text: string): Listed[] {
  const lines = text
    .split(/[\r\n]+/)
    .map(tidied)
    .filter(Boolean);
  if (/[;\t]/.test(text) || lines.some((line) => !/^("[^"]*"|[^,]*)$/.test(line)))
    throw new Error('it has no heading such as Name, First name, ID, Username or Email');
  return lines.map((line) => listedAs(line.replace(/^"(.*)"$/, '$1')));
}

export function listedAs(name: string): Listed {
  return { person: { name }, keys: [name] };
}

function listedIn(row: string[], headings: string[]): Listed | undefined {
  const all = (column: Column): string[] =>
    row.filter((cell, i) => cell !== '' && columnOf(headings[i] ?? '') === column);
  const [[whole], [first], [last], [email], [group], [role]] = (
    ['name', 'first', 'last', 'email', 'group', 'role'] as const
  ).map(all);
  const isCanvas = headings.includes('SIS Login ID');
  const participant = /^\p{L}[\p{L}/:*() -]{6,}?(\d+)$/u.exec(row[0])?.[1];
  const isMoodle =
    participant !== undefined &&
    columnOf(headings[0]) === 'id' &&
    /^(particip|teilnehm|partecip|deelnem)/i.test(row[0]);
  const ids = isMoodle ? [participant, ...all('id').slice(1)] : all('id');
  const keys = [...ids, ...all('login'), ...all('email')];
  // In German, "Name" beside "Vorname" is the surname.
  const parts =
    first && last
      ? [first, last]
      : first && whole && !whole.includes(first)
        ? [first, whole]
        : [whole ?? first ?? last];
  const name = parts.join(' ') || keys[0];
  const isNobody =
    /^(points possible|student, test|test student)$/i.test(name ?? '') ||
    headingsIn(row) >= Math.max(2, headingsIn(headings));
  if (
    !bare(row.join('')) ||
    !name ||
    isNobody ||
    /^(instructor|teacher|ta|reader|observer|designer)$/i.test(role ?? '')
  )
    return undefined;
  const id = ids[0] ?? all('login')[0];
  const idFrom = isMoodle ? 'moodle' : isCanvas && id === row[headings.indexOf('ID')] ? 'canvas' : undefined;
  return { person: { name, ...(id && { id }), ...(email && { email }), ...(idFrom && { idFrom }) }, keys, group };
}

/** A name in each order of its words, since Canvas writes "lastfirst" and a roster "Last, First" or "First Last". */
function spellings(name: string): string[] {
  const words = name
    .split(/[\s,_-]+/)
    .map(bare)
    .filter(Boolean);
  return words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(''));
}

function idKey(id: string): string {
  // A spreadsheet drops leading zeros.
  return id.toLowerCase().replace(/^0+(?=\d)/, '');
}

/**
 * Pairs people with the roster's rows, by the surest sign first, and only where a sign fits one of each.
 * Everyone on either side is in the answer: `own` is missing for the absent, and `isListed` false for strangers.
 */
export function matchRoster<Own extends Enrolled>(
  people: Own[],
  roster: Listed[],
): { person: Enrolled; own?: Own; isListed: boolean }[] {
  const pairs = new Map<Listed, Own>();
  const groups = new Set<Own>();
  for (const listed of roster) {
    const group = people.find(({ name }) => listed.group && bare(name) === bare(listed.group));
    if (!group) continue;
    pairs.set(listed, group);
    groups.add(group);
  }
  const pairBy = (
    ownSigns: (own: Own) => string[],
    listedSigns: (listed: Listed) => string[],
    allows = (_own: Own, _listed: Listed) => true,
  ): void => {
    const paired = new Set(pairs.values());
    const bySign = new Map<string, Listed[]>();
    for (const listed of roster.filter((it) => !pairs.has(it)))
      for (const sign of listedSigns(listed)) bySign.set(sign, [...(bySign.get(sign) ?? []), listed]);
    const fitting = people
      .filter((own) => !paired.has(own))
      .map((own) => ({
        own,
        rows: [...new Set(ownSigns(own).flatMap((sign) => bySign.get(sign) ?? []))].filter((listed) =>
          allows(own, listed),
        ),
      }));
    for (const { own, rows } of fitting)
      if (rows.length === 1 && !fitting.some((other) => other.own !== own && other.rows.includes(rows[0])))
        pairs.set(rows[0], own);
  };
  const idsOf = ({ id }: Own): string[] => (id ? [idKey(id)] : []);
  const keysOf = ({ keys }: Listed): string[] => keys.map(idKey);
  const loginsOf = (listed: Listed): string[] => keysOf(listed).flatMap((key) => [key, key.split('@')[0]]);
  pairBy(idsOf, keysOf, (own, { person }) => spellings(person.name).includes(bare(own.name)));
  const sharesIds = [...pairs.values()].some((own) => !groups.has(own));
  pairBy(({ email }) => (email ? [idKey(email)] : []), keysOf);
  // Where both sides use the same ids, two ids are two people, whatever their names.
  pairBy(
    ({ name }) => [bare(name)],
    ({ person }) => spellings(person.name),
    (own, { person }) => !(sharesIds && own.id && person.id),
  );
  // Moodle's ids are small numbers of its own, which a student number may equal by chance.
  pairBy(idsOf, loginsOf, (own, { person }) => sharesIds || own.idFrom !== 'moodle' || person.idFrom === 'moodle');
  pairBy(({ name }) => [idKey(name)], loginsOf);
  // The database knows namesakes by their labels.
  pairBy(
    ({ name }) => [name],
    ({ person }) => [`${person.name} (${person.id ?? person.email})`],
  );
  // GitHub Classroom puts the assignment's name before each login.
  const endings = ({ name, id }: Own): string[] =>
    id ? [] : Array.from(name.matchAll(/[-_]/g), ({ index }) => name.slice(index + 1).toLowerCase());
  const named = (listed: Listed): string[] =>
    [...loginsOf(listed), listed.person.name.toLowerCase()].filter((sign) => !/^\d+$/.test(sign));
  const signs = new Set(roster.flatMap(named));
  pairBy(
    (own) =>
      endings(own)
        .filter((ending) => signs.has(ending))
        .slice(0, 1),
    named,
  );
  const idFrom = [...pairs].find(([{ person }, own]) => own.id !== undefined && own.id === person.id)?.[1].idFrom;
  const paired = new Set(pairs.values());
  return [
    ...roster.map((listed) => {
      const own = pairs.get(listed);
      const known = own && !groups.has(own) ? personOf(own) : {};
      const name = own && !groups.has(own) && listed.keys.includes(listed.person.name) ? own.name : listed.person.name;
      const inherited = !own && listed.person.id && idFrom ? { idFrom } : {};
      // An id that the roster's own system gave is the one that its import needs.
      const sides = listed.person.idFrom ? [known, listed.person] : [listed.person, known];
      return { person: Object.assign({ name }, inherited, ...sides, { name }) as Enrolled, own, isListed: true };
    }),
    ...people.filter((own) => !paired.has(own)).map((own) => ({ person: personOf(own), own, isListed: false })),
  ];
}

export function personOf({ name, id, email, idFrom }: Enrolled): Enrolled {
  return { name, ...(id && { id }), ...(email && { email }), ...(idFrom && { idFrom }) };
}
