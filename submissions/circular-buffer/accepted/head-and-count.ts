class CircularBuffer {
  #items: (number | null)[];
  #head = 0;
  #count = 0;

  constructor(capacity: number) {
    this.#items = Array.from({ length: capacity }, () => null);
  }

  add(x: number): void {
    this.#items[(this.#head + this.#count) % this.#items.length] = x;
    if (this.#count < this.#items.length) this.#count++;
    else this.#head = (this.#head + 1) % this.#items.length;
  }

  get(i: number): number | null {
    return i >= 0 && i < this.#count ? this.#items[(this.#head + i) % this.#items.length] : null;
  }

  size(): number {
    return this.#count;
  }

  toArray(): number[] {
    return Array.from({ length: this.#count }, (_, i) => this.get(i)!);
  }
}
