import { element } from './dom';
import type { Saved } from './saved';

const MAX_KEPT = 10;
const MAX_INPUT_CHARS = 10_000;

/** The user's own inputs that run with the examples, and their list on the page. Each is a JSON list of arguments. */
export class KeptInputs {
  readonly #rows = new Map<string, HTMLElement>();

  constructor(
    private readonly list: HTMLElement,
    private readonly saved: Saved,
    private readonly edit: (args: string) => void,
  ) {
    this.#show(this.#read());
    addEventListener('storage', () => this.#show(this.#read()));
  }

  /** Each input, with the place for its outcome. */
  all(): { args: string; output: HTMLElement }[] {
    return [...this.#rows].map(([args, row]) => ({ args, output: row.lastElementChild as HTMLElement }));
  }

  /** Throws the reason where it cannot be kept. */
  add(json: string): void {
    const [args, kept] = [JSON.stringify(JSON.parse(json)), this.#read()];
    if (kept.includes(args)) return;
    if (args.length > MAX_INPUT_CHARS)
      throw new Error('That input is too long to keep; the limit is 10,000 characters.');
    if (kept.length >= MAX_KEPT) throw new Error(`You have ${MAX_KEPT} inputs, which is the limit. Remove one first.`);
    if (!this.saved.write([...kept, args].join('\n'))) throw new Error('This browser cannot keep your input.');
    this.#show([...kept, args]);
  }

  #remove(args: string): void {
    const kept = this.#read().filter((it) => it !== args);
    this.saved.write(kept.join('\n') || null);
    this.#show(kept);
    this.list.closest<HTMLElement>('[role=tabpanel]')?.focus();
  }

  #read(): string[] {
    return this.saved.read()?.split('\n') ?? [];
  }

  #show(kept: string[]): void {
    for (const [args, row] of this.#rows) {
      if (kept.includes(args)) continue;
      row.remove();
      this.#rows.delete(args);
    }
    for (const args of kept) if (!this.#rows.has(args)) this.#rows.set(args, this.list.appendChild(this.#row(args)));
    this.list.hidden = kept.length === 0;
  }

  #row(args: string): HTMLElement {
    const button = (textContent: string, onclick: () => void): HTMLElement =>
      element('button', { type: 'button', className: 'quiet', textContent, onclick });
    const row = element('div', { className: 'kept-input' });
    row.append(
      element('code', { textContent: args.slice(1, -1) }),
      button('Edit', () => this.edit(args)),
      button('Remove', () => this.#remove(args)),
      element('div'),
    );
    return row;
  }
}
