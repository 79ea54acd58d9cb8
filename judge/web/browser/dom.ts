export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as T;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** The server writes times in UTC, as it does not know the reader's zone. */
export function localTimes(within: ParentNode): void {
  const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  for (const time of within.querySelectorAll('time')) time.textContent = format.format(new Date(time.dateTime));
}

/** Shows HTML that the server has rendered, and so has escaped. */
export function showHtml(target: HTMLElement, html: string): void {
  target.innerHTML = html;
  localTimes(target);
}

export function showFault(target: HTMLElement, fault: unknown): void {
  const textContent = fault instanceof Error ? fault.message : String(fault);
  target.replaceChildren(element('p', { className: 'fault', role: 'alert', textContent }));
}
