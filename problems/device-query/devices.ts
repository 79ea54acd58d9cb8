import { decimal, drawn, type FastCheck, int, type Kind, object, record, text, tuple } from 'tsjudge';

export type Place = [latitude: number, longitude: number];
export type Status = Record<string, unknown>;
export type Device = { id: number; location: Place; status: Status };

/** Neighbours from 200 m to 60 km apart, two on either side of the 180th meridian, and two near a pole. */
export const PLACES: Place[] = [
  [48.2, 16.4],
  [48.202, 16.4],
  [48.2, 16.52],
  [48.7, 16.1],
  [0, 0],
  [-33.9, 151.2],
  [-17, 179.98],
  [-17, -179.97],
  [89, -70],
  [89, 100],
];

// Most telling first: the narrow random tests take only the first few.
export const NUMBERS = [0, 1, 0.1, 10, -1, 0.35, 2.5, 9, 0.5, 100, -0.5];
export const TEXTS = ['on', '', '1', 'off', 'On', '10', 'a or b', '9', 'x, (y)', 'and', 'a  b'];

export function fewOf<T>(fc: FastCheck, items: T[], width: number) {
  return fc.constantFrom(...items.slice(0, width));
}

function statuses(fc: FastCheck, width: number) {
  const mostly = (usual: unknown[], other: unknown[]) =>
    fc.oneof({ arbitrary: fewOf(fc, usual, width), weight: 3 }, fewOf(fc, other, width));
  const number = mostly(NUMBERS, ['1', null, true, '', false, '10']);
  const engine = fc.oneof({ arbitrary: fc.record({ heat: number }), weight: 3 }, fc.constantFrom(null, 1, {}));
  const fields = { battery: number, mode: mostly(TEXTS, [1, null, 0, 10]), engine };
  return fc.tuple(fc.record(fields), fc.nat(5)).map(([status, absent]) => {
    return Object.fromEntries(Object.entries(status).filter((_, i) => i !== absent));
  });
}

const anything: Kind = { ...int(), type: 'unknown', fault: () => undefined };

const status: Kind<Status> = {
  ...drawn(record(text(), anything), (fc, { width }) => statuses(fc, width)),
  describe: (name) => [`${name} is an object, whose fields may be of any type, other objects included`],
  boundary: () => ({}),
};

export const device: Kind<Device> = object({
  id: int(0, 1e15),
  location: drawn(tuple(decimal(-90, 90), decimal(-180, 180)), (fc, { width }) => fewOf(fc, PLACES, width)),
  status,
});
