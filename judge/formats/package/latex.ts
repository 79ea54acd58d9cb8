/** A LaTeX statement as Markdown, with its formulas between dollar signs. */
import type * as Ast from '@unified-latex/unified-latex-types';
import { requireLibrary } from '../../platform/require';

type Parser = typeof import('@unified-latex/unified-latex-util-parse');

/** The format's own macros, with their arguments. */
const SIGNATURES = {
  problemname: 'm',
  illustration: 'm m m',
  constant: 'm',
  url: 'm',
  href: 'm m',
  epigraph: 'm m',
  nextsample: '',
  mbox: 'm',
  text: 'm',
};

const SYMBOLS: Record<string, string> = {
  ...{
    '%': '%',
    '&': '&',
    '#': '\\#',
    _: '\\_',
    $: '\\$',
    '{': '{',
    '}': '}',
    ' ': ' ',
    ',': ' ',
    ';': ' ',
    '\\': '  \n',
    newline: '  \n',
    par: '\n\n',
  },
  ...{
    ldots: '…',
    dots: '…',
    textbackslash: '\\\\',
    textasciitilde: '~',
    textless: '<',
    textgreater: '>',
    textdegree: '°',
    LaTeX: 'LaTeX',
    TeX: 'TeX',
  },
  ...{ aa: 'å', AA: 'Å', o: 'ø', O: 'Ø', ae: 'æ', ss: 'ß', euro: '€', pounds: '£', quad: ' ' },
};
const ACCENTS: Record<string, string> = {
  '"': '\u0308',
  "'": '\u0301',
  '`': '\u0300',
  '^': '\u0302',
  '~': '\u0303',
  c: '\u0327',
  v: '\u030c',
};
const SILENT =
  /^(problemname|label|[vh]space|setlength|setcounter|renewcommand|newcommand|def|pagestyle|cline|usepackage|nextsample|remainingsamples)$/;

export function latexToMarkdown(
  source: string,
  constants: Record<string, string>,
): { title?: string; markdown: string } {
  const { getParser }: Parser = requireLibrary('@unified-latex/unified-latex-util-parse');
  const macros = Object.fromEntries(Object.entries(SIGNATURES).map(([name, signature]) => [name, { signature }]));
  const text = source
    .replace(/\\constant\{(\w+)\}/g, (whole, name) => constants[name] ?? whole)
    .replace(/\\(?:(["'`^~])\{?([a-zA-Z])\}|(["'`^~])([a-zA-Z])|([cv])\{([a-zA-Z])\})/g, (_, ...parts) => {
      const [accent, letter] = parts.slice(0, 6).filter(Boolean);
      return (letter + ACCENTS[accent]).normalize();
    });
  let title: string | undefined;
  const raw = ({ position }: Ast.Node): string => text.slice(position?.start.offset, position?.end.offset);
  const all = (nodes: Ast.Node[]): string => {
    const [first] = nodes;
    const style = first?.type === 'macro' ? { bf: '**', it: '*', em: '*', tt: '`' }[first.content] : undefined;
    if (style) return marked(style, nodes.slice(1));
    return nodes
      .map((node, i) => (node.type === 'string' ? word(node.content, nodes[i - 1], nodes[i + 1]) : one(node)))
      .join('');
  };
  const marked = (mark: string, nodes: Ast.Node[]): string => {
    const inner = all(nodes).trim();
    return (
      inner &&
      (mark === '`'
        ? `\`${inner.replace(/\\([^\w\s])|\\(_)|\$/g, '$1$2').replaceAll('`', "'")}\``
        : mark + inner + mark)
    );
  };
  const block = (inner: string): string => `\n\n${inner}\n\n`;
  const figure = (nodes: Ast.Node[]): string => block(`![](<${all(nodes).replaceAll('\\', '').trim()}>)`);

  const macro = ({ content: name, args = [] }: Ast.Macro): string => {
    const given = args.filter(({ openMark }) => openMark === '{').map(({ content }) => content);
    const last = given.at(-1) ?? [];
    if (name === 'problemname') title = all(last).replaceAll('\\', '');
    if (SILENT.test(name)) return '';
    if (/^(sub)*section$|^paragraph$/.test(name)) return block(`${name === 'section' ? '##' : '###'} ${all(last)}`);
    if (/^(emph|textit|textsl|textbf|texttt)$/.test(name))
      return marked(name === 'textbf' ? '**' : name === 'texttt' ? '`' : '*', last);
    if (name === 'includegraphics') return figure(last);
    if (name === 'illustration') return figure(given[1] ?? []) + block(marked('*', last));
    if (name === 'caption') return block(marked('*', last));
    if (name === 'footnote') return ` (${all(last)})`;
    if (/^(eq)?ref$/.test(name)) return 'below';
    return Object.hasOwn(SYMBOLS, name) ? SYMBOLS[name] : all(last);
  };
  const table = (nodes: Ast.Node[]): string => {
    const rows: Ast.Node[][][] = [[[]]];
    for (const node of nodes) {
      if (node.type === 'macro' && node.content === '\\') rows.push([[]]);
      else if (node.type === 'string' && node.content === '&') rows.at(-1)?.push([]);
      else rows.at(-1)?.at(-1)?.push(node);
    }
    const cells = rows
      .map((row) => row.map((cell) => all(cell).replace(/\s+/g, ' ').replaceAll('|', '\\|').trim()))
      .filter((row) => row.some(Boolean));
    const width = Math.max(1, ...cells.map(({ length }) => length));
    const lines = cells
      .toSpliced(1, 0, Array(width).fill('---'))
      .map((row) => `| ${Array.from({ length: width }, (_, i) => row[i] ?? '').join(' | ')} |`);
    return block(lines.join('\n'));
  };
  const environment = ({ env, content }: Ast.Environment): string => {
    if (env.startsWith('tabular')) return table(content);
    if (env === 'tikzpicture') return block('*(A drawing that needs LaTeX is left out.)*');
    if (!/^(itemize|enumerate|description)$/.test(env)) return block(all(content));
    const items = content.flatMap((node) =>
      node.type === 'macro' && node.content === 'item'
        ? [(node.args ?? []).map((arg) => all(arg.content)).join(' ')]
        : [],
    );
    return block(
      items
        .map((item, i) => `${env === 'enumerate' ? `${i + 1}.` : '-'} ${tidy(item).replaceAll('\n', '\n   ')}`)
        .join('\n'),
    );
  };
  const one = (node: Ast.Node): string => {
    switch (node.type) {
      case 'whitespace':
        return ' ';
      case 'parbreak':
        return '\n\n';
      case 'comment':
        return node.leadingWhitespace ? ' ' : '';
      case 'group':
        return all(node.content);
      case 'inlinemath':
        return `$${raw(node)
          .replace(/^(\$|\\\()|(\$|\\\))$/g, '')
          .replace(/\s+/g, ' ')
          .trim()}$`;
      case 'displaymath':
      case 'mathenv':
        return block(
          `$$${raw(node)
            .replace(/^(\$\$|\\\[)|(\$\$|\\\])$/g, '')
            .replace(/\s+/g, ' ')
            .trim()}$$`,
        );
      case 'verb':
        return `\`${node.content}\``;
      case 'verbatim':
        return node.env === 'comment' ? '' : block(`\`\`\`\n${node.content.replace(/^\n|\s+$/g, '')}\n\`\`\``);
      case 'macro':
        return macro(node);
      case 'environment':
        return environment(node);
      default:
        return '';
    }
  };
  const markdown = tidy(all((getParser({ macros }).parse(text) as Ast.Root).content));
  return { title, markdown };
}

/** LaTeX spells quotes and dashes with doubled marks, each of which is a node. */
function word(content: string, before?: Ast.Node, after?: Ast.Node): string {
  const doubled = { '`': '“', "'": '”', '-': '–' }[content];
  const isTwin = (node?: Ast.Node): boolean => node?.type === 'string' && node.content === content;
  if (doubled && (isTwin(before) || isTwin(after))) return isTwin(before) ? '' : doubled;
  return content === '~' ? ' ' : content === '`' ? '‘' : content.replace(/[*_[\]<]/g, '\\$&');
}

function tidy(markdown: string): string {
  return markdown.replace(/ *\n(?: *\n)+ */g, '\n\n').trim();
}
