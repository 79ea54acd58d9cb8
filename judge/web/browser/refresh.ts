import { showHtml } from './dom';

const EVERY_MS = 3000;

/** Keeps one part of the page as the server has it now. It waits while the reader has the focus there. */
export function keepFresh(part: HTMLElement): void {
  let shown = '';
  const refresh = async (): Promise<void> => {
    if (document.hidden || part.contains(document.activeElement)) return;
    const page = await (await fetch(location.href)).text();
    const html = new DOMParser().parseFromString(page, 'text/html').getElementById(part.id)?.innerHTML;
    if (html !== undefined && html !== shown) showHtml(part, html);
    shown = html ?? shown;
  };
  // A server that is restarting is simply asked again.
  const next = (): unknown => setTimeout(() => refresh().then(next, next), EVERY_MS);
  next();
}
