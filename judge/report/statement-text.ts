import { formulaText, replaceFormulas } from './formulas';

/** A program's statement for a terminal: its formulas as text, its figures by name, and its lines wrapped. */
export function statementText(markdown: string, columns: number): string {
  const wrapped = (line: string): string =>
    line.startsWith('|') ? line : line.replace(new RegExp(`(?=.{${columns + 1}})(.{1,${columns}}) `, 'g'), '$1\n');
  return replaceFormulas(markdown, (latex, isBlock) => (isBlock ? '    ' : '') + formulaText(latex))
    .replace(/!\[[^\]]*\]\(([^)]*)\)/g, '[Figure: $1]')
    .replace(/\\([*_[\]<#$])/g, '$1')
    .split('\n')
    .map(wrapped)
    .join('\n');
}
