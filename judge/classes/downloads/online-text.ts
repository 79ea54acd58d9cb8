import { requireLibrary } from '../../platform/require';

/** The text that a student typed or pasted into a course system's editor, from the page that it is saved as. */
export function typedText(html: string): string {
  const MarkdownIt: typeof import('markdown-it').default = requireLibrary('markdown-it');
  const { unescapeAll } = new MarkdownIt().utils;
  const body = html.slice(Math.max(0, html.search(/<body\b/i)));
  return body
    .replace(/<h1\b[^<>]*>[^<]*<\/h1>/i, '')
    .replace(/<br\b[^<>]*>\n?|<\/(p|div|pre|li)>\n?/gi, '\n')
    .replace(/<[!/a-z][^<>]*>/gi, '')
    .replace(/&#?\w{1,10};/g, (entity) => unescapeAll(entity))
    .replaceAll('\u00a0', ' ');
}
