/** Reads a YAML file that a person wrote, so that each mistake in it is named with its line. */
import type { Node } from 'yaml';
import { causeOf } from '../errors';
import { requireLibrary } from './require';
import { readText } from './text-file';

type Yaml = typeof import('yaml');
type FaultClass = new (message: string) => Error;

const MAX_BYTES = 2 ** 20;

export class YamlFile {
  readonly text: string;
  readonly root: YamlValue;

  constructor(path: string, Fault: FaultClass, maxBytes = MAX_BYTES) {
    const yaml: Yaml = requireLibrary('yaml');
    try {
      this.text = readText(path, maxBytes).replace(/\r(?!\n)/g, '\n');
    } catch (error) {
      throw new Fault(`Cannot read ${path}: ${causeOf(error)}.`);
    }
    const lineCounter = new yaml.LineCounter();
    const document = yaml.parseDocument(this.text, { lineCounter, prettyErrors: false });
    const placeOf = (offset = 0): string => `${path}:${lineCounter.linePos(offset).line}`;
    for (const { pos, message } of document.errors) throw new Fault(`${placeOf(pos[0])}: ${message}`);
    const resolve = (node: unknown): Node | null =>
      yaml.isAlias(node) ? (node.resolve(document) ?? null) : (node as Node | null);
    this.root = new YamlValue(document.contents, 'the file', { yaml, Fault, placeOf, resolve });
  }
}

interface Source {
  yaml: Yaml;
  Fault: FaultClass;
  placeOf(offset?: number): string;
  resolve(node: unknown): Node | null;
}

export class YamlValue {
  /** The file and the line. */
  readonly place: string;
  readonly #node: Node | null;

  constructor(
    node: unknown,
    private readonly name: string,
    private readonly source: Source,
    offset = (node as Node | null)?.range?.[0],
  ) {
    this.#node = source.resolve(node);
    this.place = source.placeOf(offset);
  }

  /** A string, number, boolean or null; undefined for a list or a map. */
  get scalar(): unknown {
    return this.#node === null ? null : this.source.yaml.isScalar(this.#node) ? this.#node.value : undefined;
  }

  get isMap(): boolean {
    return this.source.yaml.isMap(this.#node);
  }

  fault(complaint: string): Error {
    return new this.source.Fault(`${this.place}: ${this.name} ${complaint}.`);
  }

  /** As it was typed, so that `1.10` or `007` stays what it is. */
  text(): string {
    if (this.scalar === undefined || this.scalar === null) throw this.fault('must be text');
    return typeof this.scalar === 'string'
      ? this.scalar
      : ((this.#node as { source?: string }).source ?? String(this.scalar));
  }

  number(min: number, max = Number.MAX_SAFE_INTEGER): number {
    const { scalar } = this;
    if (typeof scalar === 'number' && scalar >= min && scalar <= max) return scalar;
    throw this.fault(`must be a number from ${min} ${max < Number.MAX_SAFE_INTEGER ? `to ${max}` : 'up'}`);
  }

  flag(): boolean {
    if (typeof this.scalar !== 'boolean') throw this.fault('must be true or false');
    return this.scalar;
  }

  oneOf<const Word extends string>(words: readonly Word[]): Word {
    if (!words.includes(this.scalar as Word)) throw this.fault(`must be one of: ${words.join(', ')}`);
    return this.scalar as Word;
  }

  /** A list's items. One value alone is a list of one. */
  items(): YamlValue[] {
    const node = this.#node;
    if (!this.source.yaml.isSeq(node)) return this.scalar === null ? [] : [this];
    return node.items.map((item) => new YamlValue(item, `each item of ${this.name}`, this.source));
  }

  entries(): [string, YamlValue][] {
    const node = this.#node;
    if (this.scalar === null) return [];
    if (!this.source.yaml.isMap(node)) throw this.fault('must hold names with values, as in "name: value"');
    return node.items.map(({ key, value }) => {
      const name = new YamlValue(key, 'a name', this.source).text();
      return [name, new YamlValue(value, `"${name}"`, this.source, (key as Node).range?.[0])];
    });
  }

  /** A map's values that are not empty. With `known`, any other name is a mistake. */
  fields<const Name extends string>(known?: readonly Name[]): Partial<Record<Name, YamlValue>> {
    const entries = this.entries();
    for (const [name, value] of entries)
      if (known && !known.includes(name as Name))
        throw value.fault(`is not a setting here. There are: ${known.join(', ')}`);
    return Object.fromEntries(entries.filter(([, value]) => value.scalar !== null)) as Record<Name, YamlValue>;
  }
}
