/** Workflow commands of GitHub Actions, which put a failure on its line in a pull request. */
import { dirname, join } from 'node:path';
import type { Result } from '../result';
import { causeLine, errorOf, failureText } from './cause';
import { clipped, plainLines } from './plain-text';
import type { Unjudged } from './unjudged';
import { growthWords, hotLineWords, verdictWords } from './wording';

const MAX_MESSAGE_CHARS = 4000;

export interface Annotation {
  level: 'error' | 'warning';
  file: string;
  line: number;
  column: number | null;
  title: string;
  message: string;
}

/** On the line that threw, else the hot line, else the first. */
export function resultAnnotation(result: Result, level: Annotation['level']): Annotation {
  const { problem, verdict, score, counterexample, growth, hotLine } = result;
  const error = errorOf(result);
  const place = error?.line ? error : hotLine;
  const first = result.tests.find(({ failure }) => failure);
  const cause = counterexample
    ? `Smallest failing input:\n${failureText(counterexample)}`
    : first?.failure
      ? `${first.name}:\n${failureText(first.failure)}`
      : (error?.message ?? causeLine(result));
  const slowness = [...(hotLine ? [hotLineWords(hotLine)] : []), ...(growth ? [`Growth: ${growthWords(growth)}`] : [])];
  return {
    level,
    file: place?.file ? join(dirname(result.file), place.file) : result.file,
    line: place?.line ?? 1,
    column: error?.column ?? null,
    title: `${problem}: ${verdictWords(verdict)}${score ? `, ${score.total}%` : ''}`,
    message: (verdict === 'time-limit' ? [...slowness, cause] : [cause, ...slowness]).join('\n'),
  };
}

export function unjudgedAnnotation({ file, reason }: Unjudged): Annotation {
  return { level: 'error', file, line: 1, column: null, title: 'not judged', message: reason };
}

/** One line, whatever the texts hold. */
export function workflowCommand({ level, file, line, column, title, message }: Annotation): string {
  const encoded = (text: string, special: RegExp): string =>
    plainLines(text).join('\n').replace(special, encodeURIComponent);
  const properties = Object.entries({ file, line, col: column, title })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name}=${encoded(String(value), /[%\n:,]/g)}`);
  return `::${level} ${properties.join(',')}::${encoded(clipped(message, MAX_MESSAGE_CHARS), /[%\n]/g)}\n`;
}
