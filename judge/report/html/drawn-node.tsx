import { visible } from './visible';

export const NODE_HEIGHT = 26;
const CHAR_WIDTH = 7.4;

/** A circle for a short text, and a pill for a longer one. */
export function nodeWidth(text: string): number {
  return Math.max(NODE_HEIGHT, Math.ceil(visible(text).length * CHAR_WIDTH) + 10);
}

export function DrawnNode({ x, y, text, differs }: { x: number; y: number; text: string; differs: boolean }) {
  const width = nodeWidth(text);
  return (
    <g class={differs ? 'differs' : undefined}>
      <rect x={x - width / 2} y={y - NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT} rx={NODE_HEIGHT / 2} />
      <text x={x} y={y + 4}>
        {visible(text)}
      </text>
    </g>
  );
}
