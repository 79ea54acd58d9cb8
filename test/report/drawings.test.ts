import { expect, test } from 'vitest';
import { Drawings } from '../../judge/report/html/drawings';

const html = (...drawings) => String(Drawings({ drawings }));
const answers = (is, expected, got) => html({ label: 'expected', is, ...expected }, { label: 'got', is, ...got });

test('cells that differ are marked on both sides', () => {
  const page = answers('grid', { rows: [['1', '2']] }, { rows: [['1', '3', '4']] });
  expect([...page.matchAll(/<mark>(.)/g)].map(([, cell]) => cell)).toEqual(['2', '3', '4']);
});

test('a node differs by its value or by its place', () => {
  const page = answers('tree', { levels: ['1', '2'] }, { levels: ['1', null, '2'] });
  expect([...page.matchAll(/class="differs">.*?>(\d)<\/text/g)].map(([, text]) => text)).toEqual(['2', '2']);
});

test('an edge without direction is the same from either end', () => {
  const graph = (...ends) => ({
    directed: false,
    nodes: ['1', '2', '3'],
    edges: ends.map(([from, to]) => ({ from, to })),
  });
  expect(answers('graph', graph([0, 1], [1, 2]), graph([1, 0])).match(/differs/g)).toHaveLength(1);
});

test('values stay text, and nothing needs a style attribute', () => {
  const text = '<script>"';
  const page = html(
    { label: text, is: 'tree', levels: [text] },
    { label: 'b', is: 'grid', rows: [[text]] },
    {
      label: 'c',
      is: 'graph',
      directed: true,
      nodes: [text],
      edges: [
        { from: 0, to: 0, weight: text },
        { from: 0, to: 9 },
      ],
    },
  );
  expect(page.match(/<figure/g)).toHaveLength(3);
  expect(page).not.toMatch(/<script|style=|NaN/);
});
