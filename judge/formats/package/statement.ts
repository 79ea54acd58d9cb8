/** A package's statement, as Markdown with formulas, and the figures that it shows. */

import { basename, extname, join, posix, relative } from 'node:path';
import type { ProblemDescription } from '../../core/problem';
import { trusted } from '../../core/trusted';
import { headOf } from '../../harnesses/program/assess';
import { problemText } from '../problem-text';
import { latexToMarkdown } from './latex';
import type { Package } from './package';
import { withConstants } from './package';

const MAX_LATEX_CHARS = 200_000;
const MAX_SAMPLE_BYTES = 16 * 1024;
const FIGURE_ENDINGS = ['', '.png', '.jpg', '.jpeg', '.svg', '.gif', '.webp'];

export interface Statement {
  title?: string;
  markdown: string;
  /** The path of each, by the name that the Markdown gives it. */
  figures: Record<string, string>;
}

export function readStatement({ root, statementFile, constants }: Package, files: Set<string>): Statement {
  if (!statementFile) return { markdown: '', figures: {} };
  const path = join(root, statementFile);
  if (/\.(pdf|html)$/.test(path))
    return { markdown: `The statement is the package's file \`${statementFile}\`.`, figures: {} };
  const text = problemText(path);
  const { title, markdown } =
    path.endsWith('.tex') && text.length <= MAX_LATEX_CHARS
      ? trusted(path, () => latexToMarkdown(text, constants))
      : {
          title: undefined,
          markdown: withConstants(text, constants)
            .replace(/\{\{(nextsample|remainingsamples)\}\}/g, '')
            .trim(),
        };
  const figures: Record<string, string> = {};
  const shown = markdown.replace(/!\[([^\]]*)\]\(<?([^)>]*?)>?( "[^"]*")?\)/g, (_, words, name) => {
    const wanted = posix.join(posix.dirname(statementFile), name);
    const found = FIGURE_ENDINGS.map((ending) => wanted + ending).find(
      (it) => files.has(it) && FIGURE_ENDINGS.indexOf(extname(it).toLowerCase()) > 0,
    );
    if (!found) return `*(The figure ${name} cannot be shown.)*`;
    const own = basename(found).replace(/[^\w.-]/g, '_');
    figures[own] = join(root, found);
    return `![${words}](${own})`;
  });
  return { title, markdown: shown, figures };
}

/** The samples as a statement shows them. An interactive problem has dialogues in their place. */
export function samplesOf({ root, tests, interactive }: Package, files: Set<string>): ProblemDescription['examples'] {
  const shown = (path: string | null): string =>
    headOf(path, MAX_SAMPLE_BYTES).toString().replaceAll('\r\n', '\n').trimEnd();
  if (interactive)
    return [...files]
      .filter((path) => /^(data\/sample\/|sample).*\.interaction$/.test(path))
      .map((path) => ({ args: [], call: shown(join(root, path)), result: null }));
  return tests
    .filter(({ group, hidden }) => group === 'example' && !hidden)
    .map(({ item: { inputFile, answerFile } }) => {
      const [stem, has] = [inputFile.slice(0, -3), (path: string): boolean => files.has(relative(root, path))];
      const call = shown([`${stem}.in.statement`].find(has) ?? inputFile);
      return { args: [call], call, result: shown([`${stem}.ans.statement`, `${stem}.out`].find(has) ?? answerFile) };
    });
}
