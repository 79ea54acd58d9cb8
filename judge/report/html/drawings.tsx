import type { Drawing } from '../../result';
import { GraphDrawing } from './graph-drawing';
import { TreeDrawing } from './tree-drawing';
import { visible } from './visible';

function GridDrawing({ rows, other }: { rows: string[][]; other?: string[][] }) {
  if (rows.every((row) => row.length === 0)) return <p class="dim">empty</p>;
  return (
    <table>
      {rows.map((row, r) => (
        <tr>
          {row.map((cell, c) => (
            <td>{other && other[r]?.[c] !== cell ? <mark>{visible(cell)}</mark> : visible(cell)}</td>
          ))}
        </tr>
      ))}
    </table>
  );
}

/** What differs from `other` is marked. */
function Figure({ drawing, other, tone }: { drawing: Drawing; other?: Drawing; tone: string }) {
  return (
    <figure class={`drawing ${tone}`}>
      <figcaption>{visible(drawing.label)}</figcaption>
      {drawing.is === 'grid' && (
        <GridDrawing rows={drawing.rows} other={other?.is === 'grid' ? other.rows : undefined} />
      )}
      {drawing.is === 'tree' && (
        <TreeDrawing levels={drawing.levels} other={other?.is === 'tree' ? other.levels : undefined} />
      )}
      {drawing.is === 'graph' && <GraphDrawing graph={drawing} other={other?.is === 'graph' ? other : undefined} />}
    </figure>
  );
}

/** The parameters, and below them the two answers side by side. */
export function Drawings({ drawings }: { drawings: Drawing[] }) {
  const [expected, got] = ['expected', 'got'].map((name) => drawings.findLast(({ label }) => label === name));
  const given = drawings.filter((drawing) => drawing !== expected && drawing !== got);
  return (
    <>
      {given.length > 0 && (
        <div class="drawings">
          {given.map((drawing) => (
            <Figure drawing={drawing} tone="idle" />
          ))}
        </div>
      )}
      {(expected || got) && (
        <div class="drawings">
          {expected && <Figure drawing={expected} other={got} tone="good" />}
          {got && <Figure drawing={got} other={expected} tone="bad" />}
        </div>
      )}
    </>
  );
}
