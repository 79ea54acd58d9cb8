/** What a model's answer may mean as a source file. */
import { DECLARATIONS } from './task';

export interface Answer {
  text: string;
  /** Whether it was given as a whole program, and not as the continuation of the prompt. */
  isWhole: boolean;
}

const FENCED =
  /^([ \t]*)(`{3,}|~{3,})[ \t]*([\w+-]*)[^\n`]*\n([\s\S]*?)(?:^[ \t]*\2[`~]*[ \t]*\r?$|\2[ \t]*$|(?![\s\S]))/gm;

function declares(code: string, name: string): boolean {
  const flush = code.replace(new RegExp(`^${/^[ \t]*(?=\S)/m.exec(code)?.[0] ?? ''}`, 'gm'), '');
  return [...flush.matchAll(DECLARATIONS)].some(([, declared]) => declared === name);
}

/** The code of a chat answer: the first block that declares the function, or else the first in the language. */
function codeIn(text: string, entry: string): string | undefined {
  const answer = text.slice(text.includes('</think>') ? text.lastIndexOf('</think>') + '</think>'.length : 0);
  const blocks = [...answer.matchAll(FENCED)];
  // A completion that closes its function and then runs on into Markdown is no chat answer.
  if (blocks.length === 0 || /^\}/m.test(answer.slice(0, blocks[0].index))) return answer === text ? undefined : answer;
  const codes = blocks
    .filter(([, , , tag]) => /^(|[cm]?[jt]sx?|javascript|typescript|node(js)?)$/i.test(tag))
    .map((block) => block[4]);
  return codes.find((code) => declares(code, entry)) ?? codes[0];
}

/** The sources to try in turn. The first that compiles is the one that is judged. */
export function readingsOf({ text, isWhole }: Answer, { prompt, entry }: { prompt: string; entry: string }): string[] {
  const fenced = codeIn(text, entry);
  const code = fenced ?? text;
  // A whole solution may count on the prompt's helpers, or repeat them.
  const helpers = prompt.slice(
    0,
    [...prompt.matchAll(DECLARATIONS)].findLast(([, name]) => name === entry)?.index ?? 0,
  );
  const whole = [helpers + code, code];
  const continued = [prompt + code];
  if (!declares(code, entry)) return [...new Set(isWhole ? [...whole, ...continued] : prompt ? continued : whole)];
  return [...new Set(isWhole || fenced !== undefined ? whole : [...continued, ...whole])];
}
