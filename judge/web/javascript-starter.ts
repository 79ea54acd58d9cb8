import type * as Babel from '@babel/parser';
import type { Function as FunctionNode, Node } from '@babel/types';
import { requireLibrary } from '../platform/require';
import { isFunction, walk } from '../source/syntax-tree';

type Edit = [from: number, to: number, text: string];

const MODIFIERS = /^((public|private|protected|readonly|override)\s+)+/;

/**
 * A TypeScript starter as JavaScript, laid out as it was. Its signatures move into JSDoc, where the editor still reads
 * them. Null where it has what cannot simply be left out, such as an enum.
 */
export function javascriptStarter(source: string): string | null {
  const { parse }: typeof Babel = requireLibrary('@babel/parser');
  try {
    const edits: Edit[] = [];
    walk(parse(source, { sourceType: 'module', plugins: ['typescript'] }).program, (node) => {
      edits.push(...editsOf(node, source));
    });
    let [text, done] = ['', 0];
    // An edit within one that was made already is dropped.
    for (const [from, to, replacement] of edits.sort(([a], [b]) => a - b)) {
      if (from < done) continue;
      text += source.slice(done, from) + replacement;
      done = to;
    }
    text += source.slice(done);
    parse(text, { sourceType: 'module' });
    return text;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

function editsOf(node: Node, source: string): Edit[] {
  const [start, end] = [node.start ?? 0, node.end ?? 0];
  const isExport = node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
  const declared = (isExport && node.declaration) || node;
  if (declared.type === 'TSInterfaceDeclaration' || declared.type === 'TSTypeAliasDeclaration') {
    const type = declared.type === 'TSInterfaceDeclaration' ? declared.body : declared.typeAnnotation;
    const tags = [...templates(declared), `@typedef {${oneLine(type, source)}} ${declared.id.name}`];
    return [[start, end, jsDoc(tags, '')]];
  }
  const isTypeOnly =
    declared.type === 'TSDeclareFunction' ||
    (node.type === 'ImportDeclaration' && node.importKind === 'type') ||
    ('declare' in declared && declared.declare);
  if (isTypeOnly) return [[start, source[end] === '\n' ? end + 1 : end, '']];
  if (/^TSType(Annotation|ParameterDeclaration|ParameterInstantiation)$/.test(node.type))
    return [[/[?!]/.test(source[start - 1]) ? start - 1 : start, end, '']];
  if (node.type === 'TSAsExpression' || node.type === 'TSNonNullExpression' || node.type === 'TSSatisfiesExpression')
    return [[node.expression.end ?? 0, end, '']];
  const edits: Edit[] = [];
  const indent = source.slice(source.lastIndexOf('\n', start - 1) + 1, start);
  if (isFunction(declared) && indent.trim() === '') {
    const tags = signatureTags(declared as FunctionNode, source);
    if (tags.length > 0) edits.push([start, start, `${jsDoc(tags, indent)}\n${indent}`]);
  }
  const [modifiers] = (/^Class(Method|Property)$/.test(node.type) && MODIFIERS.exec(source.slice(start, end))) || [];
  return modifiers ? [...edits, [start, start + modifiers.length, '']] : edits;
}

function signatureTags(node: FunctionNode, source: string): string[] {
  const typeIn = (annotation?: Node | null): string | undefined =>
    annotation?.type === 'TSTypeAnnotation' ? oneLine(annotation.typeAnnotation, source) : undefined;
  const params = node.params.flatMap((param) => {
    const bare = param.type === 'AssignmentPattern' ? param.left : param;
    if (bare.type !== 'Identifier' || !bare.typeAnnotation) return [];
    return `@param {${typeIn(bare.typeAnnotation)}} ${bare.optional ? `[${bare.name}]` : bare.name}`;
  });
  const returns = typeIn(node.returnType);
  return [...templates(node), ...params, ...(returns && returns !== 'void' ? [`@returns {${returns}}`] : [])];
}

function templates({ typeParameters }: { typeParameters?: Node | null }): string[] {
  return typeParameters?.type === 'TSTypeParameterDeclaration'
    ? typeParameters.params.map(({ name }) => `@template ${name}`)
    : [];
}

function oneLine({ start, end }: Node, source: string): string {
  return source
    .slice(start ?? 0, end ?? 0)
    .replace(/\/\*[\s\S]*?\*\/|\s\/\/.*/g, '')
    .replace(/\s+/g, ' ');
}

function jsDoc(tags: string[], indent: string): string {
  return tags.length === 1
    ? `/** ${tags[0]} */`
    : ['/**', ...tags.map((tag) => ` * ${tag}`), ' */'].join(`\n${indent}`);
}
