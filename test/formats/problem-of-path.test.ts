import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Catalogue } from '../../judge/formats/catalogue';
import KNOWN from '../../judge/formats/interview-names.json';
import { problemOfPath } from '../../judge/formats/problem-of-path';
import { plainName } from '../../judge/source/plain-name';

const IDS = [...Object.keys(KNOWN), 'triangle', 'fish'];

function idOf(path, own = false) {
  const find = (name) => IDS.filter((id) => plainName(id) === plainName(name)).map((id) => ({ id, folder: '' }))[0];
  return problemOfPath(`/${path}`, { find, isOwn: () => own })?.id;
}

test.each(
  Object.entries({
    'two-sum':
      '0001-two-sum.js|0001-two-sum/0001-two-sum.ts|0001_two-sum|1.two-sum|0001-Two Sum/solution.js|twoSum.js|0002-two-sum.js|[1]two-sum.js|1-two-sum-2.js|two-sum (2).js|0001-two-sum/two-sum-2.js|0001-two-sum-brute-force.js|100-days/two-sum.js|two-sum/s17/01-map.js|binary-search/two-sum.js',
    '3sum': '0015-3sum.js|15.3Sum|3sum.js|threeSum.ts|leetcode-15-3sum.js|0015.3Sum/Solution2.ts',
    'house-robber-ii': '0213-house-robber-ii.js|213-house-robber-2.js|0213-house-robber-ii/house-robber.js',
    'number-of-1-bits': '0191-number-of-1-bits',
    'implement-trie-prefix-tree': '0208.Implement Trie (Prefix Tree)/Solution.ts|208-implement-trie.js',
    'valid-anagram': '242-isAnagram.js',
    'design-add-and-search-words-data-structure': '211-add-and-search-word-data-structure-design.js',
    'binary-search':
      'binary-search/solution.js|binary-search/0704-binary-search.js|0704-binary-search/loop.js|binarySearch.ts|binary-search/binary-search.js',
    'search-in-rotated-sorted-array': '0033-search-in-rotated-sorted-array/binary-search.js',
    triangle: '06-Triangle.js',
    fish: 'fish2.js|fish/1234-smith.js|fish/binary-search.ts|fish/alfa/second-try/subsets.ts',
  }).flatMap(([id, paths]) => paths.split('|').map((path) => [path, id])),
)('%s solves %s', (path, id) => {
  expect(idOf(path)).toBe(id);
});

test.each([
  '0001.js',
  '1/solution.js',
  '0090-subsets-ii.js',
  'subsets/subsets-ii.js',
  'subsets/permutations.js',
  '0090-subsets-ii/subsets.js',
  '0167-two-sum-ii-input-array-is-sorted/twoSum.js',
  '0001-two-sum-ii.js',
  'two-sum/0018-4sum.js',
  '0016-3sum-closest.js',
  'combinationSum2.js',
  '0518-coin-change-2.js',
  'binary-search/koko-eating-bananas.js',
  '05-Binary Search/0035-search-insert-position/solution.js',
  'binary-search/35.js',
  '0035-search-insert-position/binary-search.js',
  '0120.Triangle/Solution.ts',
  '02.08.Linked List Cycle/Solution.ts',
  'two-sum/two-sum-2.js',
])('%s tells no problem', (path) => {
  expect(idOf(path)).toBeUndefined();
});

test('the path of each sample tells its own problem', () => {
  const catalogue = new Catalogue();
  const samples = readdirSync('submissions', { recursive: true }).filter((path) => /\.[jt]s$/.test(path));
  expect(samples.length).toBeGreaterThan(600);
  expect(samples.filter((path) => catalogue.forFile(`/${path}`).id !== path.split('/')[0])).toEqual([]);
});

test("the folder of the user's own problem names it, whatever the file is called", () => {
  expect(idOf('binary-search/s17.js', true)).toBe('binary-search');
});
