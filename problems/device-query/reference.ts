type Place = [latitude: number, longitude: number];
type Device = { id: number; location: Place; status: Record<string, unknown> };
type Test = (device: Device) => boolean;
type Value = number | string;

const EARTH_RADIUS_METRES = 6_371_000;
const TOKEN = /"[^"]*"|'[^']*'|-?\d+(\.\d+)?%?|[A-Za-z_]\w*(\.[A-Za-z_]\w*)*|[=!<>]=|\S/g;
const PATH = /^(?!(and|or)$)[A-Za-z_]/;
const NUMBER = /^-?[\d.]*\d$/;
const PERCENTAGE = /\d%$/;
const TEXT = /^["']./s;
const OPERATOR = /^([=<>]=?|!=)$/;

const COMPARISONS: Record<string, (a: Value, b: Value) => boolean> = {
  '=': (a, b) => a === b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

// Cut the query into tokens, and read them with one method for each rule of the grammar. Each method gives a test of a
// device, so the whole query is checked once, before any device is looked at. O(Q) to parse, and O(Q) for each device.
export function solution(query: string, devices: Device[]): number[] | null {
  try {
    const matches = new Parser(query.match(TOKEN) ?? []).whole();
    return devices.filter(matches).map(({ id }) => id);
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

class Parser {
  private position = 0;

  constructor(private readonly tokens: string[]) {}

  whole(): Test {
    const test = this.any();
    if (this.position < this.tokens.length) throw new SyntaxError('expected the end');
    return test;
  }

  private any(): Test {
    const tests = [this.all()];
    while (this.accept(/^or$/)) tests.push(this.all());
    return (device) => tests.some((test) => test(device));
  }

  private all(): Test {
    const tests = [this.condition()];
    while (this.accept(/^(and|,)$/)) tests.push(this.condition());
    return (device) => tests.every((test) => test(device));
  }

  private condition(): Test {
    if (this.accept(/^\($/)) {
      const test = this.any();
      this.expect(/^\)$/);
      return test;
    }
    const path = this.expect(PATH);
    return path === 'location' && this.accept(/^within$/) ? this.circle() : this.comparison(path.split('.'));
  }

  private comparison(names: string[]): Test {
    const holds = COMPARISONS[this.expect(OPERATOR)];
    const value = this.value();
    return (device) => {
      const found = names.reduce(fieldOf, device);
      return typeof found === typeof value && holds(found as Value, value);
    };
  }

  private value(): Value {
    const text = this.accept(TEXT);
    if (text) return text.slice(1, -1);
    const percentage = this.accept(PERCENTAGE);
    return percentage ? Number.parseFloat(percentage) / 100 : Number(this.expect(NUMBER));
  }

  private circle(): Test {
    const length = Number(this.expect(NUMBER));
    const metres = this.expect(/^k?m$/) === 'km' ? length * 1000 : length;
    const [, , latitude, , longitude] = [/^from$/, /^\($/, NUMBER, /^,$/, NUMBER, /^\)$/].map((part) =>
      this.expect(part),
    );
    const centre: Place = [Number(latitude), Number(longitude)];
    return ({ location }) => metresBetween(location, centre) <= metres;
  }

  /** Takes the next token if it fits the pattern. */
  private accept(pattern: RegExp): string | undefined {
    return pattern.test(this.tokens[this.position] ?? '') ? this.tokens[this.position++] : undefined;
  }

  private expect(pattern: RegExp): string {
    const token = this.accept(pattern);
    if (token === undefined) throw new SyntaxError(`expected ${pattern}`);
    return token;
  }
}

function fieldOf(value: unknown, name: string): unknown {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject && Object.hasOwn(value, name) ? (value as Record<string, unknown>)[name] : undefined;
}

/** The haversine formula. */
export function metresBetween([lat1, lon1]: Place, [lat2, lon2]: Place): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const h = haversine(lat2 - lat1) + Math.cos(radians(lat1)) * Math.cos(radians(lat2)) * haversine(lon2 - lon1);
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(Math.min(h, 1)));
}
