import { byId } from './dom';

function fields(): HTMLTextAreaElement[] {
  return [...byId('own-form').querySelectorAll('textarea')];
}

/** The fields as one JSON list of arguments. Throws where one of them is not JSON. */
export function ownArgs(): string {
  for (const { name, value } of fields()) {
    try {
      JSON.parse(value);
    } catch {
      throw new Error(`The value of ${name} is not JSON. Put text and keys in double quotes.`);
    }
  }
  return `[${fields().map(({ value }) => value)}]`;
}

export function fillOwnArgs(args: unknown[]): void {
  for (const [i, field] of fields().entries()) field.value = JSON.stringify(args[i]);
}
