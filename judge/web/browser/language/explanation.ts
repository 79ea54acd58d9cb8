import { element } from '../dom';

/** The body of a tooltip: a declaration, and what is said of it. */
export function explanation(code: (string | Node)[], documentation: string): HTMLElement {
  const [body, declaration] = [element('div', { className: 'explanation' }), element('code')];
  declaration.append(...code);
  body.append(declaration);
  if (documentation) body.append(element('p', { textContent: documentation }));
  return body;
}
