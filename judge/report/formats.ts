import type { Report } from '../result';
import type { TextStyle } from './text-style';
import type { Unjudged } from './unjudged';

/**
 * A pure function from stored results to output, in pieces. `reports` reads from the store as it goes, and may be
 * walked more than once, so no format needs to hold them all.
 */
export type Format = (reports: Iterable<Report>, style: TextStyle, unjudged?: Unjudged[]) => Iterable<string>;

export const FORMATS = {
  async text() {
    const { resultText } = await import('./text');
    return function* (reports, style) {
      let gap = '';
      for (const report of reports) {
        yield gap + resultText(report, style);
        gap = '\n';
      }
    };
  },
  async json() {
    const { resultsJson } = await import('./json');
    return (reports, _style, unjudged) =>
      resultsJson(
        (function* () {
          for (const { result } of reports) yield result;
        })(),
        unjudged,
      );
  },
  async junit() {
    return (await import('./junit')).resultsJunit;
  },
  async markdown() {
    return (await import('./markdown')).resultsMarkdown;
  },
  async html() {
    return (await import('./html/document')).resultsHtml;
  },
  async csv() {
    return (await import('./csv')).resultsCsv;
  },
  async gradescope() {
    return (await import('./gradescope')).resultsGradescope;
  },
} satisfies Record<string, () => Promise<Format>>;

export type FormatName = keyof typeof FORMATS;
