/** The HTML format: one page that needs no other file, runs no script and makes no request. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { raw } from 'hono/html';
import { packageFile } from '../../platform/package-root';
import type { Report } from '../../result';
import { counted, grouped } from '../../values/literal';
import type { TextStyle } from '../text-style';
import type { Unjudged } from '../unjudged';
import { ResultView } from './result-view';
import { ResultRow, ResultsHead, UnjudgedRow } from './results-table';
import { verdictTitle } from './verdict';
import { visible } from './visible';

export function* resultsHtml(
  reports: Iterable<Report>,
  _style?: TextStyle,
  unjudged: Unjudged[] = [],
): Iterable<string> {
  let [count, accepted, title] = [0, 0, ''];
  for (const { result } of reports) {
    count++;
    accepted += Number(result.verdict === 'accepted');
    title = `${visible(result.problem)}: ${verdictTitle(result.verdict)}`;
  }
  if (count !== 1) title = `${counted(count, 'result')}, ${grouped(accepted)} accepted`;
  yield pageStart(title);
  if (count !== 1 || unjudged.length > 0) {
    yield `${<h1>{title}</h1>}<div class="card scrolls"><table class="rows">${<ResultsHead />}<tbody>\n`;
    for (const { result } of reports) yield `${<ResultRow result={result} href={`#result-${result.id}`} />}\n`;
    for (const item of unjudged) yield `${<UnjudgedRow item={item} />}\n`;
    yield '</tbody></table></div>\n';
  }
  for (const report of reports) yield `${<ResultView report={report} folded={count > 1} />}\n`;
  yield PAGE_END;
}

export function pageStart(title: string): string {
  return `<!doctype html>\n<html lang="en">${<Head title={title} />}<body><main class="page">\n`;
}

export const PAGE_END = '</main></body></html>\n';

function Head({ title }: { title: string }) {
  const css = readFileSync(packageFile('dist', 'web', 'report.css'), 'utf8');
  const policy = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(css).digest('base64')}'`;
  return (
    <head>
      <meta charset="utf-8" />
      <meta http-equiv="Content-Security-Policy" content={policy} />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title} · tsjudge</title>
      <style>{raw(css)}</style>
    </head>
  );
}
