import { anyOrder, defineProblem, drawn, int, list, nullable, text, times } from 'tsjudge';
import { type Device, device, type Place, type Status } from './devices';
import { queries } from './queries';

const having = (...statuses: Status[]): Device[] => statuses.map((status, id) => ({ id, location: [0, 0], status }));
const at = (...places: Place[]): Device[] => places.map((location, id) => ({ id, location, status: {} }));

const NUMBERED = having({ n: 9 }, { n: 10 }, { n: 11 });
const MIXED = having({ n: 1 }, { n: '1' }, { n: true }, { n: null }, { n: {} }, {}, { n: 0 }, { n: '' });
const TRUTH_TABLE = having(...times(8, (i) => ({ a: i >> 2, b: (i >> 1) & 1, c: i & 1 })));
const FLEET: Device[] = [
  { id: 1, location: [48.21, 16.37], status: { mode: 'on', battery: 0.05 } },
  { id: 2, location: [48.21, 16.37], status: { mode: 'on', battery: 0.8 } },
  { id: 3, location: [47.07, 15.44], status: { mode: 'off' } },
];

export default defineProblem<[string, Device[]], number[] | null>({
  title: 'Device query',
  topic: 'everyday-text',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: {
    query: drawn(text({ max: 10_000 }), queries),
    devices: list(device, { max: 100_000, small: 12 }),
  },
  size: 'devices',
  rules: { 'no two devices have the same id': (_, all) => new Set(all.map(({ id }) => id)).size === all.length },
  repair: (query, devices) => {
    const used = new Set<number>();
    for (const each of devices) {
      if (used.has(each.id)) each.id = 0;
      while (used.has(each.id)) each.id++;
      used.add(each.id);
    }
    return [query, devices];
  },
  returns: nullable(list(int(0))),
  check: anyOrder(),
  growth: 'N',
  complexity: 'O(N * Q), for N devices and a query of length Q',
  hints: [
    'A query can be bad even when there are no devices. What does that say about the order in which to do things?',
    'Splitting at "or" and commas breaks on quotes and brackets. Cut the query into tokens, parse them all with one function for each grammar rule, and only then test the devices.',
  ],
  examples: [
    {
      args: ['status.mode = "off" or status.battery < 10%, location within 10 km from (48.2, 16.4)', FLEET],
      result: [1, 3],
    },
    { args: ['status.battery <', []], result: null },
  ],
  edges: {
    'no devices': ['status.n = 1', []],
    'equal, with one sign': ['status.n = 10', NUMBERED],
    'equal, with two signs': ['status.n == 10', NUMBERED],
    'not equal': ['status.n != 10', NUMBERED],
    'less': ['status.n < 10', NUMBERED],
    'at most': ['status.n <= 10', NUMBERED],
    'greater': ['status.n > 10', NUMBERED],
    'at least': ['status.n >= 10', NUMBERED],
    'no spaces round the operator': ['status.n>=-9.5', NUMBERED],
    'spare spaces': ['  ( status.n   > 9 )  ', NUMBERED],
    'the id is a path': ['id < 2', NUMBERED],
    'percentages': ['status.n = 10% or status.n = 35%', having({ n: 0.1 }, { n: 10 }, { n: 0.35 }, { n: 0.11 })],
    'a percentage with a point': ['status.n = 12.5%', having({ n: 0.125 }, { n: 0.12 })],
    'a number matches only numbers': ['status.n <= 1', MIXED],
    'a text matches only texts': ['status.n <= "1"', MIXED],
    'not equal needs the same type': ['status.n != 1', MIXED],
    'zero and the empty text': ['status.n = 0 or status.n = ""', MIXED],
    'a path through what is not an object': ['status.n.m != 1', [...MIXED, { ...FLEET[0], id: 9 }]],
    'a deep path': ['status.a.b.c = 1', having({ a: { b: { c: 1 } } }, { a: { b: 1 } }, { c: 1 })],
    'texts in order': ['status.s < "a"', having({ s: 'B' }, { s: 'a' }, { s: 'b' }, { s: '' })],
    'syntax inside a text': ['status.s = "a or (b, c) >= 1"', having({ s: 'a or (b, c) >= 1' }, { s: 'a' })],
    'names that start like keywords': ['status.order = 1 and status.android = 2', having({ order: 1, android: 2 })],
    'capitals and digits in a name': ['status.co2Level = 1', having({ co2Level: 1 }, { co2level: 1 })],
    'or, then and': ['status.a = 1 or status.b = 1 and status.c = 1', TRUTH_TABLE],
    'and, then or': ['status.a = 1 and status.b = 1 or status.c = 1', TRUTH_TABLE],
    'or, then a comma': ['status.a = 1 or status.b = 1, status.c = 1', TRUTH_TABLE],
    'a comma, then or': ['status.a = 1, status.b = 1 or status.c = 1', TRUTH_TABLE],
    'brackets come first': ['(status.a = 1 or status.b = 1) and status.c = 1', TRUTH_TABLE],
    'brackets in brackets': ['((status.a = 1) and ((status.b = 1 or status.c = 1)))', TRUTH_TABLE],
    'metres': ['location within 500 m from (0, 0)', at([0, 0], [0.004, 0], [0, -0.005], [1, 1])],
    'the radius of the sphere': ['location within 111.25 km from (0, 0)', at([1, 0], [0, -1], [1.001, 0])],
    'longitude shrinks toward the poles': ['location within 60 km from (60, 10)', at([60, 11], [61, 10], [10, 60])],
    'across the 180th meridian': ['location within 10 km from (-17, 179.98)', at([-17, -179.97], [-17, 179])],
    'across a pole': ['location within 250 km from (89, -70)', at([89, 100], [88, 100])],
    'far round the sphere': ['location within 15000 km from (0, 0)', at([0, 134], [0, 136], [-40, 170])],
    'a comma after a point': ['location within 1 km from (0, 0), id > 0', at([0, 0], [0, 0], [5, 5])],
    'an empty query': ['', NUMBERED],
    'a bad query and no devices': ['status.n = 1 and', []],
    'a bad part after one that decides': ['id >= 0 or status.n', NUMBERED],
    'no operator': ['status.n 10', NUMBERED],
    'an unknown operator': ['status.n ~ 10', NUMBERED],
    'a text without quotes': ['status.s = on', having({ s: 'on' })],
    'a text left open': ['status.s = "on', having({ s: 'on' })],
    'a lone quote': ['status.s = "', having({ s: '' })],
    'no path': ['= 10', NUMBERED],
    'nothing between two conditions': ['status.n > 9 status.n < 11', NUMBERED],
    'a comma at the end': ['status.n = 10,', NUMBERED],
    'a bracket left open': ['(status.n = 10', NUMBERED],
    'a bracket never opened': ['status.n = 10)', NUMBERED],
    'empty brackets': ['()', NUMBERED],
    'a stray character at the end': ['status.n = 10 ?', NUMBERED],
    'an unknown unit': ['location within 10 miles from (0, 0)', NUMBERED],
    'no unit': ['location within 10 from (0, 0)', NUMBERED],
    'no from': ['location within 10 km (0, 0)', NUMBERED],
    'half a point': ['location within 10 km from (0)', NUMBERED],
    'a point with no comma': ['location within 10 km from (0 0)', NUMBERED],
    'a point left open': ['location within 10 km from (0, 0', NUMBERED],
    'a point never opened': ['location within 10 km from 0, 0)', NUMBERED],
    'words for a point': ['location within 10 km from (north, east)', NUMBERED],
  },
  large: {
    'the longest query': [times(555, (i) => `status.n = ${100 + i}`).join(' or '), having({ n: 654 }, { n: 655 })],
    'deep brackets': [`${'(id > 0 and '.repeat(50)}status.n < 11${')'.repeat(50)}`, NUMBERED],
  },
});
