import { counted } from '../../values/literal';
import { highlight, type Piece } from './highlight';
import { visible } from './visible';

const MAX_LINES = 2000;

/** A note on one line of a listing. */
export interface LineMark {
  line: number;
  note: string;
  tone: 'bad' | 'wary';
}

function Pieces({ pieces }: { pieces: Piece[] }) {
  return <>{pieces.map(({ text, kind }) => (kind ? <span class={kind}>{visible(text)}</span> : visible(text)))}</>;
}

/** A few lines of TypeScript that can be pasted. One click selects them all. */
export function Snippet({ code }: { code: string }) {
  return (
    <pre class="code snippet">
      {highlight(code.split('\n')).map((pieces, i) => (
        <>
          {i > 0 && '\n'}
          <Pieces pieces={pieces} />
        </>
      ))}
    </pre>
  );
}

interface ListingProps {
  lines: string[];
  marks?: LineMark[];
  /** Shows only the neighbours of this line. */
  around?: number;
}

/** Numbered source, with its marked lines. */
export function Listing({ lines, marks = [], around }: ListingProps) {
  const count = Math.max(lines.findLastIndex((line) => line.trim() !== '') + 1, ...marks.map(({ line }) => line));
  const [first, last] = around ? [Math.max(1, around - 2), around + 2] : [1, MAX_LINES];
  const rows = highlight(lines.slice(0, Math.min(count, last))).slice(first - 1);
  return (
    <div class="code listing">
      {rows.map((pieces, i) => {
        const notes = marks.filter(({ line }) => line === first + i);
        return (
          <div class={notes.length > 0 ? `line marked ${notes[0].tone}` : 'line'} data-line={first + i}>
            <code>
              <Pieces pieces={pieces} />
            </code>
            {notes.map(({ note }) => (
              <span class="note">{visible(note)}</span>
            ))}
          </div>
        );
      })}
      {!around && count > last && <p class="dim">… {counted(count - last, 'more line')}</p>}
    </div>
  );
}
