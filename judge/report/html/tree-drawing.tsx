import { DrawnNode, NODE_HEIGHT, nodeWidth } from './drawn-node';
import { visible } from './visible';

type Levels = (string | null)[];

const LEVEL_HEIGHT = 42;
const MARGIN = 3;

interface Placed {
  text: string;
  /** The way from the root, in which 0 is left and 2 is right. With a 1 after each, they sort from left to right. */
  path: string;
  parent?: Placed;
  x: number;
}

function nodesOf(levels: Levels): Placed[] {
  const nodes: Placed[] = [];
  for (let i = 0; i < levels.length && i <= 2 * nodes.length; i++) {
    const [text, parent] = [levels[i], i > 0 ? nodes[(i - 1) >> 1] : undefined];
    if (text !== null) nodes.push({ text, parent, x: 0, path: parent ? parent.path + (i % 2 ? '0' : '2') : '' });
  }
  return nodes;
}

/** Each node has a column of its own, in order, so a lone child shows its side. Only a parent and a child overlap. */
export function TreeDrawing({ levels, other }: { levels: Levels; other?: Levels }) {
  const nodes = nodesOf(levels);
  if (nodes.length === 0) return <p class="dim">empty</p>;
  const others = other && new Map(nodesOf(other).map(({ path, text }) => [path, text]));
  const widest = Math.max(...nodes.map(({ text }) => nodeWidth(text)));
  // Two nodes of one level always have another's column between them.
  const step = Math.ceil(widest / 2) + 5;
  for (const [i, node] of nodes.toSorted((a, b) => (`${a.path}1` < `${b.path}1` ? -1 : 1)).entries())
    node.x = MARGIN + widest / 2 + i * step;
  const y = ({ path }: Placed): number => MARGIN + NODE_HEIGHT / 2 + path.length * LEVEL_HEIGHT;
  const width = 2 * MARGIN + widest + (nodes.length - 1) * step;
  const height = y(nodes[nodes.length - 1]) + NODE_HEIGHT / 2 + MARGIN;
  const words = visible(levels.map((text) => text ?? 'null').join(', '));
  return (
    <svg width={width} height={height} role="img" aria-label={`A tree, level by level: ${words}`}>
      {nodes.map((node) => node.parent && <path d={`M${node.parent.x} ${y(node.parent)}L${node.x} ${y(node)}`} />)}
      {nodes.map((node) => (
        <DrawnNode x={node.x} y={y(node)} text={node.text} differs={!!others && others.get(node.path) !== node.text} />
      ))}
    </svg>
  );
}
