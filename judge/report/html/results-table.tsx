import type { Result } from '../../result';
import type { Unjudged } from '../unjudged';
import { VerdictLabel } from './verdict';
import { visible } from './visible';

export function JudgedAt({ iso }: { iso: string }) {
  return <time datetime={iso}>{iso.slice(0, 16).replace('T', ' ')} UTC</time>;
}

export function ResultsHead() {
  return (
    <thead>
      <tr class="listed">
        <th>Problem</th>
        <th>Verdict</th>
        <th class="figure">Score</th>
        <th class="by">Author</th>
        <th class="wide-only">File</th>
        <th class="when">Judged</th>
      </tr>
    </thead>
  );
}

export function ResultRow({ result, href }: { result: Omit<Result, 'tests'>; href: string }) {
  return (
    <tr class="listed">
      <td>
        <a href={href}>{visible(result.problem)}</a>
      </td>
      <td>
        <VerdictLabel verdict={result.verdict} />
      </td>
      <td class="figure">{result.score ? `${result.score.total}%` : ''}</td>
      <td class="by">{visible(result.author)}</td>
      <td class="wide-only dim file">{visible(result.file)}</td>
      <td class="when dim">
        <JudgedAt iso={result.judgedAt} />
      </td>
    </tr>
  );
}

export function UnjudgedRow({ item }: { item: Unjudged }) {
  return (
    <tr class="listed">
      <td colspan={3}>
        <span class="verdict wary">? Not judged</span> <small>{visible(item.reason)}</small>
      </td>
      <td class="by">{visible(item.author ?? '')}</td>
      <td class="wide-only dim file">{visible(item.file)}</td>
      <td class="wide-only" />
    </tr>
  );
}
