/** The pairs as one page that needs no other file, runs no script and makes no request. */
import type { Pair } from '../../classes/similarity/pairs';
import { counted } from '../../values/literal';
import { PAGE_END, pageStart } from '../html/document';
import { visible } from '../html/visible';
import { type MarkedFile, type MarkedPiece, markedPair } from './listing';

import { CAUTION, type Findings, noteLines, percent, summaryOf } from './wording';

export function* pairsHtml(findings: Findings): Iterable<string> {
  const title = `Similar solutions: ${visible(findings.title)}`;
  const pairs = findings.pairs.slice(0, findings.limit);
  yield pageStart(title);
  yield `${<h1>{title}</h1>}${<p>{`${summaryOf(findings)} ${CAUTION.join(' ')}`}</p>}\n`;
  if (pairs.length > 0) yield `${<PairTable pairs={pairs} />}\n`;
  if (findings.notes.length > 0) yield `${<Notes lines={noteLines(findings)} />}\n`;
  for (const [i, pair] of pairs.entries()) yield `${<PairView pair={pair} rank={i + 1} />}\n`;
  yield PAGE_END;
}

function PairTable({ pairs }: { pairs: Pair[] }) {
  return (
    <div class="card scrolls">
      <table class="rows">
        <thead>
          <tr>
            <th>Pair</th>
            <th class="figure">Alike</th>
            <th>Problem</th>
            <th colspan={2}>Students</th>
          </tr>
        </thead>
        <tbody>
          {pairs.map(({ a, b, similarity }, i) => (
            <tr>
              <td>
                <a href={`#pair-${i + 1}`}>Pair {i + 1}</a>
              </td>
              <td class="figure">{percent(similarity)}</td>
              <td>{visible(a.problem)}</td>
              <td>{visible(a.student.name)}</td>
              <td>{visible(b.student.name)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Notes({ lines }: { lines: string[] }) {
  return (
    <section class="card">
      <h2>Not compared in full</h2>
      <ul>
        {lines.map((line) => (
          <li>{visible(line)}</li>
        ))}
      </ul>
    </section>
  );
}

function PairView({ pair, rank }: { pair: Pair; rank: number }) {
  return (
    <section class="card pair" id={`pair-${rank}`}>
      <h2>
        {rank}. {visible(pair.a.problem)}: {percent(pair.similarity)} alike{' '}
        <small>Marked: what both have, apart from starter code and what most of the class has</small>
      </h2>
      <div class="sides">
        {markedPair(pair).map(({ student, files }) => (
          <div>
            <h3>{visible(student.name)}</h3>
            {files.map((file) => (
              <FileView file={file} />
            ))}
          </div>
        ))}
      </div>
    </section>
  );
}

function FileView({ file: { name, lines, moreLines } }: { file: MarkedFile }) {
  return (
    <>
      <p class="file dim">{visible(name)}</p>
      <div class="code listing">
        {lines.map((pieces, i) => (
          <div class={pieces.some(({ isShared }) => isShared) ? 'line shared' : 'line'} data-line={i + 1}>
            <code>{pieces.map(pieceView)}</code>
          </div>
        ))}
        {moreLines > 0 && <p class="dim">… {counted(moreLines, 'more line')}</p>}
      </div>
    </>
  );
}

function pieceView({ text, kind, isShared }: MarkedPiece) {
  if (isShared) return <mark class={kind ?? undefined}>{visible(text)}</mark>;
  return kind ? <span class={kind}>{visible(text)}</span> : visible(text);
}
