/** A text kept in the browser. Storage can be switched off or full, and the page must work all the same. */
export class Saved {
  constructor(
    private readonly storage: 'localStorage' | 'sessionStorage',
    private readonly key: string,
  ) {}

  read(): string | null {
    try {
      return window[this.storage].getItem(this.key);
    } catch {
      return null;
    }
  }

  /** Null forgets it. False if it could not be kept. */
  write(text: string | null): boolean {
    try {
      if (text === null) window[this.storage].removeItem(this.key);
      else window[this.storage].setItem(this.key, text);
      return true;
    } catch {
      return false;
    }
  }
}
