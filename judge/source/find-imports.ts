import type { Node, Program } from '@babel/types';
import { CompileError } from './script';
import { nameOf, walk } from './syntax-tree';

export interface Import {
  specifier: string;
  node: Node;
  /** It brings in types alone, or names that the code never uses, so the code runs as well without it. */
  unused: boolean;
  /** `statement` is an ES import. A call is `tried` where a failure would be caught. */
  form: 'statement' | 'call' | 'tried';
  /** The code that takes what it gives: the import statement, or what is around the call. */
  holder?: Node | null;
}

function fixedText(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0].value.cooked ?? undefined;
  return node?.type === 'StringLiteral' ? node.value : undefined;
}

/** All that a file imports or requires by a fixed name. */
export function importsOf(program: Program, file: string | null): Import[] {
  const found: Import[] = [];
  const required: Import[] = [];
  const guards: Node[] = [];
  let ownRequire = false;
  let used: Set<string> | undefined;
  const within = (node: Node, type: string): boolean =>
    guards.some(
      (guard) => guard.type === type && (guard.start ?? 0) <= (node.start ?? 0) && (node.end ?? 0) <= (guard.end ?? 0),
    );
  walk(program, (node, parent) => {
    if (node.type === 'TryStatement') guards.push(node.block);
    else if (node.type === 'IfStatement') guards.push(node);
    else if (node.type === 'ImportDeclaration') {
      const names = used ?? valueNamesIn(program);
      used = names;
      const idle = node.specifiers.length > 0 && node.specifiers.every(({ local }) => !names.has(local.name));
      found.push({
        specifier: node.source.value,
        node: node.source,
        unused: node.importKind === 'type' || idle,
        holder: node,
        form: 'statement',
      });
    } else if ((node.type === 'ExportNamedDeclaration' || node.type === 'ExportAllDeclaration') && node.source) {
      found.push({
        specifier: node.source.value,
        node: node.source,
        unused: node.exportKind === 'type',
        form: 'statement',
      });
    } else if (node.type === 'TSExternalModuleReference') {
      found.push({
        specifier: node.expression.value,
        node: node.expression,
        unused: false,
        form: 'call',
        holder: parent,
      });
    } else if (
      node.type === 'ImportExpression' ||
      (node.type === 'CallExpression' && nameOf(node.callee) === 'require')
    ) {
      const name = node.type === 'ImportExpression' ? node.source : node.arguments[0];
      const specifier = fixedText(name);
      const tried = within(node, 'BlockStatement');
      if (specifier !== undefined)
        (node.type === 'ImportExpression' ? found : required).push({
          specifier,
          node: name,
          unused: false,
          form: tried ? 'tried' : 'call',
          holder: parent,
        });
      // Its failure would be a rejection, which nothing may be there to see.
      else if (node.type === 'ImportExpression' && !tried && !within(node, 'IfStatement'))
        throw new CompileError('import() needs a fixed name.', node.loc?.start, file);
    } else if (node.type === 'FunctionDeclaration') ownRequire ||= node.id?.name === 'require';
    else if (node.type === 'VariableDeclarator')
      ownRequire ||= Boolean(node.init) && nameOf(node.id) === 'require' && !isCreateRequire(node.init);
  });
  return ownRequire ? found : [...found, ...required];
}

function isCreateRequire(node: Node | null | undefined): boolean {
  return node?.type === 'CallExpression' && nameOf(node.callee) === 'createRequire';
}

/** The names that the code mentions outside its imports and its types. */
function valueNamesIn(program: Program): Set<string> {
  const names = new Set<string>();
  walk(program, (node, parent) => {
    if (
      node.type === 'ImportDeclaration' ||
      /^TS(TypeAnnotation|TypeAlias|Interface|TypeParameter|ExpressionWithTypeArguments)/.test(node.type)
    )
      return false;
    const isField = parent?.type === 'MemberExpression' && parent.property === node && !parent.computed;
    if (node.type === 'Identifier' && !isField) names.add(node.name);
    return true;
  });
  return names;
}
