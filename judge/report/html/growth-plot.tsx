import type { Growth } from '../../result';
import { grouped } from '../../values/literal';
import { milliseconds } from '../wording';

const [WIDTH, HEIGHT] = [440, 210];
const [LEFT, RIGHT, TOP, BOTTOM] = [66, WIDTH - 28, 12, HEIGHT - 40];
const MAX_TICKS = 6;

interface Axis {
  at(value: number): number;
  ticks: number[];
}

/** A logarithmic axis over whole powers of ten. */
function logAxis(values: number[], from: number, to: number): Axis {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  const step = Math.ceil((high - low + 1) / MAX_TICKS);
  return {
    at: (value) => Math.round(10 * (from + ((Math.log10(value) - low) / (high - low)) * (to - from))) / 10,
    ticks: Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, i) => Number(`1e${low + i * step}`)),
  };
}

function sizeLabel(size: number): string {
  return size < 1e6 ? grouped(size) : size.toExponential().replace('+', '');
}

/** Time against size. Both axes are logarithmic, so a power of N is a straight line whose slope is the exponent. */
export function GrowthPlot({ growth, tone }: { growth: Growth; tone: string }) {
  const points = growth.points.map(({ size, cpuMs }) => ({ size: Math.max(size, 1), cpuMs: Math.max(cpuMs, 0.001) }));
  if (points.length < 2) return null;
  const [first, last] = [points[0], points[points.length - 1]];
  const linearMs = (first.cpuMs * last.size) / first.size;
  const x = logAxis([first.size, last.size], LEFT, RIGHT);
  const y = logAxis([...points.map(({ cpuMs }) => cpuMs), linearMs], BOTTOM, TOP);
  const words = growth.points.map(({ size, cpuMs }) => `N = ${grouped(size)}: ${milliseconds(cpuMs)}`);
  return (
    <figure class={`plot ${tone}`}>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Time by size. ${words.join('; ')}`}>
        {y.ticks.map((ms) => (
          <>
            <path class="grid" d={`M${LEFT} ${y.at(ms)}H${RIGHT}`} />
            <text x={LEFT - 8} y={y.at(ms) + 4} text-anchor="end">
              {ms < 1000 ? milliseconds(ms) : `${sizeLabel(ms / 1000)} s`}
            </text>
          </>
        ))}
        {x.ticks.map((size) => (
          <>
            <path class="grid" d={`M${x.at(size)} ${TOP}V${BOTTOM}`} />
            <text x={x.at(size)} y={BOTTOM + 17} text-anchor="middle">
              {sizeLabel(size)}
            </text>
          </>
        ))}
        <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 4} text-anchor="middle">
          input size N
        </text>
        <path class="guide" d={`M${x.at(first.size)} ${y.at(first.cpuMs)}L${x.at(last.size)} ${y.at(linearMs)}`} />
        <polyline class="curve" points={points.map(({ size, cpuMs }) => `${x.at(size)},${y.at(cpuMs)}`).join(' ')} />
        {points.map(({ size, cpuMs }, i) => (
          <circle cx={x.at(size)} cy={y.at(cpuMs)} r="4">
            <title>{words[i]}</title>
          </circle>
        ))}
      </svg>
      <figcaption>
        <span class="key measured">this solution</span> <span class="key linear">linear growth, for scale</span>
      </figcaption>
    </figure>
  );
}
