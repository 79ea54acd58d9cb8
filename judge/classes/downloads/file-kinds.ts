/** What a file's name tells, as people and their browsers leave it. */

/** With `.txt` after it where a course system takes no scripts, and doubled where Windows hides the first. */
const SOURCE = /(?:\.[cm]?[jt]s)*(\.[cm]?[jt]s)(?:\.txt)?$/i;
const COPY_MARK = /(?: ?\(\d+\)|-\d{1,2}|(?: -)? (?:copy|kopie|copie|copia)(?: \d+)?)+$/i;

export const ZIP = /\.zip$/i;
export const USUAL_STEM = /^(solution|answer|index|main)$/i;

/** What a teacher or a tool keeps beside the students' work. */
export const HOUSEKEEPING =
  /^(readme|licen[cs]e|notes?|makefile|index\.html?$)(\.|$)|\.(csv|tsv|xlsx?|json|ya?ml|md|log|lock|sh|map|db(-\w+)?)$|\.(config|d)\.[cm]?[jt]s$|~$/i;

/** The name with a plain source ending, if it has one in any form. */
export function sourceName(name: string): string | undefined {
  return SOURCE.test(name) ? name.replace(SOURCE, (_, ending) => ending.toLowerCase()) : undefined;
}

export function withoutEnding(name: string): string {
  return (sourceName(name) ?? name).replace(
    /(?<=.)(\.tar)?\.([cm]?[jt]s|py|java|c|cpp|html?|txt|rtf|pdf|docx?|odt|pages|png|jpe?g|zip|rar|7z|t?gz|[jt]sx)$/i,
    '',
  );
}

/** The stem of a file before it was saved or handed in again: `distinct` for `distinct (1).js` or `distinct-2.js`. */
export function originalStem(name: string): string {
  return withoutEnding(name).replace(COPY_MARK, '');
}

/** Higher for a later version. A copy made by hand ranks below its original. */
export function versionOf(name: string): number {
  const mark = COPY_MARK.exec(withoutEnding(name))?.[0] ?? '';
  return /[a-z]/i.test(mark) ? -1 : Number(/\d+/.exec(mark)?.[0] ?? 0);
}
