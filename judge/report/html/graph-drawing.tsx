import type { Picture } from '../../result';
import { DrawnNode, NODE_HEIGHT } from './drawn-node';
import { visible } from './visible';

type Graph = Extract<Picture, { is: 'graph' }>;
type Edge = Graph['edges'][number];
type Point = [x: number, y: number];

const RADIUS = NODE_HEIGHT / 2;
/** How far apart edges between the same two nodes bend. */
const BEND = 26;
const LOOP = 44;

/** The point that lies `ahead` from one point on the way to another, and `aside` from that way. */
function toward([x, y]: Point, [toX, toY]: Point, ahead: number, aside = 0): Point {
  const length = Math.hypot(toX - x, toY - y) || 1;
  const [dx, dy] = [(toX - x) / length, (toY - y) / length];
  return [Math.round(x + dx * ahead - dy * aside), Math.round(y + dy * ahead + dx * aside)];
}

function edgeText({ nodes, directed }: Graph, { from, to, weight }: Edge): string {
  const ends = directed ? [nodes[from], nodes[to]] : [nodes[from], nodes[to]].sort();
  return ends.join(directed ? ' to ' : ' and ') + (weight === undefined ? '' : ` (${weight})`);
}

/** The two points that shape an edge's curve. `nth` of `count` edges between its ends, it keeps clear of the others. */
function controlsOf({ from, to }: Edge, places: Point[], centre: Point, nth: number, count: number): Point[] {
  if (from === to) return [-1, 1].map((side) => toward(places[from], centre, -LOOP, side * (22 + 10 * nth)));
  const [a, b] = [places[Math.min(from, to)], places[Math.max(from, to)]];
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const controls = [1, 2].map((third) => toward(a, b, (third * length) / 3, BEND * (nth - (count - 1) / 2)));
  return from < to ? controls : controls.reverse();
}

/** The nodes lie on a circle in their own order, so two answers can be compared, and no straight edge crosses a node. */
export function GraphDrawing({ graph, other }: { graph: Graph; other?: Graph }) {
  const { nodes, directed } = graph;
  if (nodes.length === 0) return <p class="dim">empty</p>;
  const edges = graph.edges.filter(({ from, to }) => from in nodes && to in nodes);
  const ring = Math.max(edges.some(({ weight }) => weight) ? 76 : 46, nodes.length * 8);
  const half = ring + RADIUS + (edges.some(({ from, to }) => from === to) ? 30 : 4);
  const centre: Point = [half, half];
  const places = nodes.map((_, i): Point => {
    const angle = (2 * Math.PI * i) / nodes.length;
    return [Math.round(half + ring * Math.sin(angle)), Math.round(half - ring * Math.cos(angle))];
  });
  const unmatched = other?.edges.map((edge) => edgeText(other, edge));
  const drawn = edges.map((edge, i) => {
    const joinsSame = ({ from, to }: Edge): boolean =>
      (from === edge.from && to === edge.to) || (from === edge.to && to === edge.from);
    const [nth, count] = [edges.slice(0, i), edges].map((some) => some.filter(joinsSame).length);
    const [first, second] = controlsOf(edge, places, centre, nth, count);
    const [start, end] = [toward(places[edge.from], first, RADIUS), toward(places[edge.to], second, RADIUS)];
    // Off the middle, where the edges across a circle all meet.
    const label = [0, 1].map((k) => Math.round(0.22 * start[k] + 0.43 * first[k] + 0.29 * second[k] + 0.06 * end[k]));
    const match = unmatched?.indexOf(edgeText(graph, edge));
    if (match !== undefined && match >= 0) unmatched?.splice(match, 1);
    return { edge, start, first, second, end, label, mark: match === -1 ? 'differs' : undefined };
  });
  const words = `A graph of ${nodes.length} nodes. Edges: ${edges.map((edge) => edgeText(graph, edge)).join('; ') || 'none'}`;
  return (
    <svg width={2 * half} height={2 * half} role="img" aria-label={visible(words)}>
      {drawn.map(({ start, first, second, end, mark }) => (
        <g class={mark}>
          <path d={`M${start}C${first} ${second} ${end}`} />
          {directed && <polygon points={`${end} ${toward(end, second, 9, 4)} ${toward(end, second, 9, -4)}`} />}
        </g>
      ))}
      {drawn.map(
        ({ edge: { weight }, label: [x, y] }) =>
          weight !== undefined && (
            <text class="weight" x={x} y={y + 4}>
              {visible(weight)}
            </text>
          ),
      )}
      {nodes.map((text, i) => (
        <DrawnNode x={places[i][0]} y={places[i][1]} text={text} differs={!!other && !other.nodes.includes(text)} />
      ))}
    </svg>
  );
}
