/** The formulas of a statement, which are LaTeX between dollar signs. */
import { requireLibrary } from '../platform/require';

type Temml = typeof import('temml').default;

/** Code and escaped marks come first, so that a dollar sign in them starts no formula. */
const PARTS = /(```[\s\S]*?```|`[^`\n]*`|\\[^\w\s])|\$\$([\s\S]+?)\$\$|\$((?:\\.|[^$\\\n]|\n(?!\n))+)\$/g;

export function replaceFormulas(markdown: string, replace: (latex: string, isBlock: boolean) => string): string {
  return markdown.replace(PARTS, (whole, other, block, inline) =>
    other ? whole : replace(block ?? inline, block !== undefined),
  );
}

/** MathML with no inline style, which the site's policy would refuse. Null for what Temml cannot read. */
export function mathMl(latex: string, displayMode = false): string | null {
  const temml: Temml = requireLibrary('temml');
  try {
    return temml.renderToString(latex, { displayMode, throwOnError: true }).replace(/ style="[^"]*"/g, '');
  } catch {
    return null;
  }
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** A formula for a terminal, as `1 ≤ n ≤ 10^(15)`. */
export function formulaText(latex: string): string {
  // A command that has no symbol stays as it is written, since a formula without it would say something else.
  const symbol = (command: string): string =>
    mathMl(command)
      ?.replace(/<[^>]*>|\u2061/g, '')
      .replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) ?? `${command} `;
  let text = latex.replace(/\\(begin|end)\{\w+\*?\}|\\(left|right)\b|&/g, '').replaceAll('\\\\', '; ');
  for (let before = ''; before !== text; ) {
    before = text;
    text = text
      .replace(/\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g, (_, above, below) =>
        [above, below].map((part) => (/^\w+$/.test(part) ? part : `(${part})`)).join('/'),
      )
      .replace(/\\[dt]?binom\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g, 'C($1, $2)')
      .replace(/\\sqrt\s*\{([^{}]*)\}/g, '√($1)')
      .replace(/([_^])\{([^{}]*)\}/g, (_, mark, inner) => mark + (/^\w+$/.test(inner) ? inner : `(${inner})`))
      .replace(/\\(?:text\w*|math\w+|operatorname|mbox)\s*\{([^{}]*)\}/g, '$1');
  }
  return text
    .replace(
      /\\([{}%$#_])|\\[,;! ]|(\\not\s*(?:[=<>]|\\[a-zA-Z]+)|\\[a-zA-Z]+)|[{}]|~/g,
      (whole, mark, command) => mark ?? (command ? symbol(command) : /[{}]/.test(whole) ? '' : ' '),
    )
    .normalize()
    .trim();
}
