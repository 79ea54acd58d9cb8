import { literal } from '../../../values/literal';
import { list } from './collections';
import { clamped, type Kind, type LengthOptions, lengthsOf, lengthWords } from './kind';

/** `min`, `max` and `small` bound each side; `rows` and `columns` may say otherwise for one. */
export interface GridOptions extends LengthOptions {
  rows?: LengthOptions;
  columns?: LengthOptions;
  square?: boolean;
}

const MAX_DRAWN_SIDE = 16;

/** A list of rows of one length. Its size is the number of its cells. */
export function grid<T>(cell: Kind<T>, options: GridOptions = {}): Kind<T[][]> {
  const { min = 1, max, small = 6, square } = options;
  const [rows, columns] = [options.rows, square ? options.rows : options.columns].map((side) =>
    lengthsOf({ min, max, small, ...side }),
  );
  const lists = list(list(cell, columns), rows);
  const exactly = (length: number): LengthOptions => ({ min: length, max: length });
  return {
    ...lists,
    sizes: { min: rows.min * columns.min, max: rows.max * columns.max, small: rows.small * columns.small },
    sizeOf: (value) => value.length * (value[0]?.length ?? 0),
    fault(value) {
      const fault = lists.fault(value);
      if (fault) return fault;
      const all = value as T[][];
      const width = square ? all.length : all[0]?.length;
      const odd = all.findIndex((row) => row.length !== width);
      return odd < 0 ? undefined : `[${odd}] has length ${all[odd].length}, not ${width}`;
    },
    describe: (name) => [
      square
        ? `${name} is square, with ${lengthWords(rows, 'row')}`
        : `${name} has ${lengthWords(rows, 'row')}, all of one length: ${lengthWords(columns, 'column')}`,
      ...cell.describe(`${name}[i][j]`),
    ],
    arbitrary(fc, scale) {
      const [height, width] = [rows, columns].map((side) =>
        fc.integer({ min: side.min, max: Math.min(side.small, side.min + Math.ceil(scale.length / 3)) }),
      );
      return fc
        .tuple(height, width)
        .chain(([down, across]) =>
          list(list(cell, exactly(square ? down : across)), exactly(down)).arbitrary(fc, scale),
        );
    },
    make({ size, make }) {
      const height = clamped(Math.sqrt(size * (rows.max / columns.max || 1)), rows);
      const width = square ? height : clamped(size / (height || 1), columns);
      const cells = make(list(cell, exactly(height * width)));
      return Array.from({ length: height }, (_, i) => cells.slice(i * width, (i + 1) * width));
    },
    *smaller(value) {
      const width = value[0]?.length ?? 0;
      for (let count = Math.ceil(width / 2); count >= 1; count = Math.floor(count / 2))
        for (let at = width - count; at >= 0; at -= count)
          yield (square ? value.toSpliced(at, count) : value).map((row) => row.toSpliced(at, count));
    },
    picture(value) {
      const fits = (part: unknown): part is unknown[] => Array.isArray(part) && part.length <= MAX_DRAWN_SIDE;
      if (!fits(value) || !value.every(fits)) return undefined;
      return {
        is: 'grid',
        rows: value.map((row) => row.map((it) => (typeof it === 'string' && it.length === 1 ? it : literal(it, 12)))),
      };
    },
  };
}
