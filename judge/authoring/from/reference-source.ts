/** A model's file as a reference: without its tests, with an export, and with the files that it imports. */
import { dirname, posix, relative } from 'node:path';
import type TS from 'typescript';
import { isWithin } from '../../platform/paths';
import { RELATIVE_IMPORT } from '../../source/imports';
import { NODE_CLASSES } from '../../values/nodes';
import { type Candidate, hasModifier, type ModelFile, namesIn, nodesIn, ts } from './model-file';

function namesDeclaredBy(statement: TS.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  if (ts.isImportDeclaration(statement)) return statement.importClause ? namesIn(statement.importClause) : [];
  const { name } = statement as { name?: TS.Identifier };
  return name ? [name.text] : [];
}

/** The statements that the entry needs: what it names, and what fills its tables or adds its methods. */
export function neededStatements({ file, checker }: ModelFile, entry: Candidate): TS.Statement[] {
  const declaring = (name: string): TS.Statement[] =>
    file.statements.filter((it) => namesDeclaredBy(it).includes(name));
  const isLocal = (node: TS.Identifier, statement: TS.Statement): boolean => {
    const at = checker.getSymbolAtLocation(node)?.valueDeclaration;
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
    return !isShorthand && at !== undefined && ts.findAncestor(at, (it) => it === statement) !== undefined;
  };
  const reach = (from: TS.Statement[]): Set<TS.Statement> => {
    const found = new Set(from);
    for (const statement of found) {
      const named = new Set(namesIn(statement));
      const free = nodesIn(statement)
        .filter(ts.isIdentifier)
        .filter((node) => named.has(node.text) && !isLocal(node, statement));
      for (const name of new Set(free.map(({ text }) => text))) for (const other of declaring(name)) found.add(other);
    }
    return found;
  };
  const types = file.statements.filter((it) => ts.isInterfaceDeclaration(it) || ts.isTypeAliasDeclaration(it));
  let needed = reach([entry.statement, ...types, ...(entry.owner ? [] : declaring(entry.name))]);
  const prepares = (statement: TS.Statement): boolean => {
    const text = statement.getText();
    if (namesDeclaredBy(statement).length > 0 || /^(console\.|export\b|module\.|exports\.|assert\b)/.test(text))
      return false;
    const [, root] = /^([\w$]+)(?:\.[\w$]+)+\s*=[^=]/.exec(text) ?? [];
    if (root) return text.includes('.prototype.') || declaring(root).some((it) => needed.has(it));
    const reached = reach([statement]);
    return (
      !reached.has(entry.statement) &&
      [...reached].some(
        (it) =>
          needed.has(it) && ts.isVariableStatement(it) && !/^[^=]*=\s*(\(|function|async|require)/.test(it.getText()),
      )
    );
  };
  for (let before = 0; before < needed.size; ) {
    before = needed.size;
    needed = reach([...needed, ...file.statements.filter(prepares)]);
  }
  return file.statements.filter((it) => needed.has(it));
}

export interface ModelSources {
  /** The file as it is, and without its tests. Both import from `imports/`. */
  whole: string;
  bare: string;
  reference: string;
  imports: Record<string, string>;
}

export function modelSources(model: ModelFile, entry: Candidate, kept: TS.Statement[]): ModelSources {
  const { file, program, checker, isJavaScript } = model;
  const others = program
    .getSourceFiles()
    .filter((it) => it !== file && !program.isSourceFileDefaultLibrary(it) && dirname(it.fileName) !== '/');
  let root = dirname(file.fileName);
  while (others.some(({ fileName }) => !isWithin(root, fileName))) root = dirname(root);
  const moved = (text: string): string =>
    text.replace(/(\b(?:from|import|require)\s*\(?\s*['"])([^'"]+)/g, (all, before, path) =>
      RELATIVE_IMPORT.test(path)
        ? `${before}./${posix.join('imports', relative(root, dirname(file.fileName)), path)}`
        : all,
    );
  const { name, owner, statement, node } = entry;
  const textOf = (it: TS.Statement): string =>
    it === statement && entry.isNameless ? `\nconst ${name} = ${node.getText()};` : it.getFullText();
  const typed = (text: string): string => (isJavaScript ? '' : text);
  const holder = owner?.startsWith('new ') ? owner.slice(4, -2) : `(typeof ${owner})`;
  const ending = owner
    ? `export const ${name} = (...args${typed(`: Parameters<${holder}['${name}']>`)}) => ${owner}.${name}(...args);`
    : hasModifier(node, ts.ModifierFlags.Export)
      ? ''
      : `export { ${name} };`;
  const names = kept.flatMap(nodesIn).filter(ts.isIdentifier);
  // A script may assign to a name that it never declares, and a module may not.
  const undeclared = new Set(
    names
      .filter(
        (it) =>
          ts.isBinaryExpression(it.parent) &&
          it.parent.left === it &&
          it.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
          !checker.getSymbolAtLocation(it)?.declarations?.length,
      )
      .map(({ text }) => text),
  );
  const paragraphs = (...parts: (string | false)[]): string => `${parts.filter(Boolean).join('\n\n')}\n`;
  const bare = paragraphs(
    undeclared.size > 0 && `let ${[...undeclared].join(', ')};`,
    moved(kept.map(textOf).join('').replace(/^#!.*/, '')).trim(),
    ending,
  );
  const declared = kept.flatMap(namesDeclaredBy);
  const nodes = Object.keys(NODE_CLASSES).filter((it) => !declared.includes(it) && kept.flatMap(namesIn).includes(it));
  const isTyped =
    !isJavaScript &&
    !program.getSemanticDiagnostics(file).some(({ start = 0 }) => kept.some((it) => it.pos <= start && start < it.end));
  return {
    whole: moved(file.text),
    bare,
    reference: paragraphs(
      !isTyped && '// @ts-nocheck',
      nodes.length > 0 &&
        `import { ${nodes.map((it) => (it === 'Node' ? '_Node as Node' : it)).join(', ')} } from 'tsjudge';`,
      bare.trim(),
    ),
    imports: Object.fromEntries(
      others.map(({ fileName, text }) => [posix.join('imports', relative(root, fileName)), text]),
    ),
  };
}
