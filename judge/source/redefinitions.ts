/** People keep several approaches in one file, under the same names. The last counts, as it would with `var`. */
import type { Node, Program, Statement } from '@babel/types';
import { isFunction, unwrapped, walk } from './syntax-tree';

interface Definition {
  statement: Statement;
  /** The statement without its `export`. */
  node: Node;
  names: string[];
}

interface Edit {
  from: number;
  to: number;
  text: string;
}

function namesBoundBy(node: Node): string[] {
  if ('declare' in node && node.declare) return [];
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return node.id ? [node.id.name] : [];
  if (node.type !== 'VariableDeclaration' || node.kind.endsWith('using')) return [];
  const names: string[] = [];
  for (const { id } of node.declarations) {
    walk(id, (inner, parent) => {
      const { key, right } = (parent ?? {}) as { key?: Node; right?: Node };
      if (inner === key || inner === right || inner.type === 'TSTypeAnnotation') return false;
      return inner.type !== 'Identifier' || names.push(inner.name);
    });
  }
  return names;
}

function definitionsIn(program: Program): Definition[] {
  return program.body.map((statement) => {
    const node = ('declaration' in statement && statement.declaration) || statement;
    return { statement, node, names: namesBoundBy(node) };
  });
}

function definesCode({ node }: Definition): boolean {
  if (node.type !== 'VariableDeclaration') return true;
  return node.declarations.some(({ init }) => init && (isFunction(unwrapped(init)) || init.type === 'ClassExpression'));
}

/** The top-level statements, without the definitions that a later one replaces. */
export function statementsThatCount(program: Program): Statement[] {
  const all = definitionsIn(program);
  const last = new Map(all.flatMap((it) => it.names.map((name) => [name, it])));
  const replaces = (name: string, it: Definition): boolean => {
    const later = last.get(name) as Definition;
    // A `var` outlasts a function below it, which is hoisted.
    return later !== it && later.node.type === it.node.type;
  };
  return all
    .filter((it) => !it.names.length || !it.names.every((name) => replaces(name, it)))
    .map((it) => it.statement);
}

/**
 * The source with `var` for each name whose definitions the language would refuse, every line where it was.
 * A file that defines no function or class twice stays as it is, so a slip with a constant is still an error.
 */
export function withRedefinitions(source: string, program: Program): string {
  const all = definitionsIn(program);
  const byName = new Map<string, Definition[]>();
  for (const it of all)
    for (const name of it.names) (byName.get(name) ?? (byName.set(name, []).get(name) as Definition[])).push(it);
  const repeated = [...byName.values()].filter((group) => group.length > 1);
  if (!repeated.some((group) => group.some(definesCode))) return source;

  const edits: Edit[] = [];
  const span = ({ start, end }: Node): [number, number] => [start ?? 0, end ?? 0];
  const overwrite = (from: number, to: number, text: string): void => {
    const blank = source.slice(from, to).replace(/./g, ' ');
    edits.push({ from, to, text: text + blank.replace(new RegExp(`^ {0,${text.length}}`), '') });
  };
  const clashing = repeated.filter((group) => clash(group, program));
  const exporters = new Set(clashing.map((group) => group.findLast(({ statement, node }) => statement !== node)));
  for (const it of new Set(clashing.flat())) {
    const { statement, node, names } = it;
    const [[start, end], [inner]] = [span(statement), span(node)];
    const exported = exporters.has(it) ? statement.type : undefined;
    const keyword = exported === 'ExportNamedDeclaration' ? 'export var' : 'var';
    if (node.type === 'VariableDeclaration') overwrite(start, inner + node.kind.length, keyword);
    else {
      const abstract = source.startsWith('abstract', inner) ? 'abstract'.length : 0;
      overwrite(start, inner + abstract, `${keyword} ${names[0]} = `);
      overwrite(end, end, exported === 'ExportDefaultDeclaration' ? `; export { ${names[0]} as default };` : ';');
    }
  }
  // Each approach may come with the same import or export.
  const later = new Set<string>();
  for (const { statement, names } of all.toReversed()) {
    if (names.length > 0 || !/^(Import|Export)/.test(statement.type)) continue;
    const text = source.slice(...span(statement));
    if (later.has(text)) overwrite(...span(statement), ';');
    later.add(text);
  }

  edits.sort((a, b) => a.from - b.from || a.to - b.to);
  const pieces = edits.map(({ from, text }, i) => source.slice(edits[i - 1]?.to ?? 0, from) + text);
  return pieces.join('') + source.slice(edits.at(-1)?.to ?? 0);
}

/** Functions alone are for strip-types.ts, which keeps the last one hoisted. */
function clash(group: Definition[], { sourceType }: Program): boolean {
  const isVar = ({ node }: Definition): boolean => node.type === 'VariableDeclaration' && node.kind === 'var';
  const isHoisted = ({ node }: Definition): boolean => node.type === 'FunctionDeclaration';
  if (group.every(isHoisted)) return false;
  return sourceType === 'module' || !group.every((it) => isVar(it) || isHoisted(it));
}
