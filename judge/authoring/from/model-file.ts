/** A model solution's file as TypeScript's checker sees it, and the function or class in it. */
import { dirname, relative } from 'node:path';
import type TS from 'typescript';
import { UsageError } from '../../errors';
import { requireLibrary } from '../../platform/require';
import { readSource } from '../../source/read-source';

export const ts: typeof TS = requireLibrary('typescript');

const AMBIENT_FILE = '/tsjudge-ambient.d.ts';
const AMBIENT = `
declare class ListNode { val: number; next: ListNode | null; constructor(val?: number, next?: ListNode | null); }
declare class TreeNode { val: number; left: TreeNode | null; right: TreeNode | null; constructor(val?: number, left?: TreeNode | null, right?: TreeNode | null); }
declare class _Node { val: number; neighbors: _Node[]; constructor(val?: number, neighbors?: _Node[]); }
declare class Node extends _Node {}
declare var console: any;
type character = string;
type integer = number;`;

export interface ModelFile {
  program: TS.Program;
  checker: TS.TypeChecker;
  file: TS.SourceFile;
  isJavaScript: boolean;
}

export interface Candidate {
  name: string;
  statement: TS.Statement;
  /** What has its type. */
  node: TS.Node;
  isExported: boolean;
  /** For a method that serves as a function: the expression that it is called on. */
  owner?: string;
  /** For one that has no name of its own, as in `module.exports = (a) => a`. */
  isNameless?: boolean;
}

export function openModel(path: string): ModelFile {
  const options: TS.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.esnext.d.ts'],
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    allowImportingTsExtensions: true,
    allowJs: true,
    noEmit: true,
    types: [],
  };
  readSource(path);
  const host = ts.createCompilerHost(options, true);
  const libraries = dirname(ts.getDefaultLibFilePath(options));
  host.readFile = (name) => {
    if (name === AMBIENT_FILE) return AMBIENT;
    if (name.startsWith(libraries)) return ts.sys.readFile(name);
    return name.includes('/node_modules/') || !ts.sys.fileExists(name) ? undefined : readSource(name);
  };
  const program = ts.createProgram([path, AMBIENT_FILE], options, host);
  const file = program.getSourceFile(path);
  if (!file) throw new UsageError(`${relative('.', path)} is not a TypeScript or JavaScript file.`);
  const [fault] = program.getSyntacticDiagnostics(file);
  if (fault)
    throw new UsageError(`${placeAt(file, fault.start)}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`);
  return { program, checker: program.getTypeChecker(), file, isJavaScript: /js$/.test(path) };
}

export function placeAt(file: TS.SourceFile, position: number): string {
  return `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(position).line + 1}`;
}

export function nodesIn(root: TS.Node): TS.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** The names that code mentions, other than as a field. */
export function namesIn(root: TS.Node): string[] {
  return nodesIn(root)
    .filter(ts.isIdentifier)
    .filter((node) => !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node))
    .map(({ text }) => text);
}

export function hasModifier(node: TS.Node, flags: TS.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as TS.Declaration) & flags) !== 0;
}

function declaredIn(statement: TS.Statement): Candidate[] {
  const named = (name: string, node: TS.Node): Candidate => ({
    name,
    statement,
    node,
    isExported: hasModifier(node, ts.ModifierFlags.Export),
  });
  const nameless = (name: string, node: TS.Expression): Candidate[] =>
    ts.isFunctionLike(node) || ts.isClassLike(node)
      ? [
          {
            ...named(name || ((node as TS.ClassExpression).name?.text ?? 'solution'), node),
            isExported: true,
            isNameless: true,
          },
        ]
      : [];
  if (ts.isFunctionDeclaration(statement) && !statement.body) return [];
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement))
    return [named(statement.name?.text ?? 'solution', statement)];
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap((it) =>
      ts.isIdentifier(it.name) ? named(it.name.text, it) : [],
    );
  if (ts.isExportAssignment(statement)) return nameless('', statement.expression);
  if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression)) return [];
  const exported = /^(?:module\.)?exports(?:\.(\w+))?$/.exec(statement.expression.left.getText());
  return exported ? nameless(exported[1] ?? '', statement.expression.right) : [];
}

export function typeOf({ checker }: ModelFile, { node }: Candidate): TS.Type {
  const symbol = (node as { symbol?: TS.Symbol }).symbol;
  return symbol && !ts.isExpression(node) ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
}

export function publicMethods({ checker }: ModelFile, type: TS.Type): TS.Symbol[] {
  return type.getProperties().filter((member) => {
    const [declaration] = member.declarations ?? [];
    if (!declaration || /^[_#]/.test(member.name) || member.name === 'prototype') return false;
    const isHidden = hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
    return !isHidden && checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
  });
}

/** The one that is asked for; else the only export; else the only one that no other uses. */
export function chooseEntry(model: ModelFile, asked: string | undefined): Candidate {
  const { file } = model;
  const isExporting = (it: TS.Statement): boolean =>
    ts.isExportDeclaration(it) ||
    (ts.isExportAssignment(it) && ts.isIdentifier(it.expression)) ||
    /^(module\.)?exports\b[^(]*$/.test(it.getText());
  const exported = file.statements.filter(isExporting).flatMap(namesIn);
  const methods: Candidate[] = [];
  const all = file.statements.flatMap(declaredIn).flatMap((found) => {
    const candidate = { ...found, isExported: found.isExported || exported.includes(found.name) };
    const type = typeOf(model, candidate);
    const instance = type.getConstructSignatures()[0]?.getReturnType();
    if (!instance) return type.getCallSignatures().length > 0 ? [candidate] : [];
    const own = [instance, type].flatMap((holder) =>
      publicMethods(model, holder).map(({ name, declarations = [] }) => ({
        ...candidate,
        name,
        node: declarations[0],
        owner: holder === type ? candidate.name : `new ${candidate.name}()`,
      })),
    );
    methods.push(...own);
    // Such a class only holds a function, and one without methods is data.
    return (candidate.name === 'Solution' && own.length === 1) || publicMethods(model, instance).length === 0
      ? own
      : [candidate];
  });
  const names = (list: Candidate[]): string => list.map(({ name }) => name).join(', ');
  const shown = relative('.', file.fileName);
  if (asked !== undefined) {
    const found = [...all, ...methods].find(
      ({ name, owner }) => asked === name || asked === `${owner?.replace(/^new |\(\)$/g, '')}.${name}`,
    );
    if (found) return found;
    throw new UsageError(`${shown} has no function or class "${asked}".${all.length ? ` Found: ${names(all)}.` : ''}`);
  }
  if (all.length === 0) throw new UsageError(`${shown} has no function or class at its top level.`);
  // One that takes nothing is a test or a main function, unless it is a class.
  const usable = all.filter(
    (it) =>
      typeOf(model, it).getConstructSignatures().length > 0 ||
      typeOf(model, it).getCallSignatures()[0].parameters.length > 0,
  );
  const narrowed = (list: Candidate[], keep: (it: Candidate) => boolean): Candidate[] =>
    list.some(keep) ? list.filter(keep) : list;
  let best = narrowed(usable.length > 0 ? usable : all, ({ isExported }) => isExported);
  best = narrowed(
    best,
    ({ name }) => !/^(test|check|assert|expect|print|log|show|run|main)(Equals?|Eq|Tests?|Cases?)?$/.test(name),
  );
  const rivals = best;
  best = narrowed(
    best,
    (it) => !rivals.some((other) => other.statement !== it.statement && namesIn(other.node).includes(it.name)),
  );
  if (best.length === 1) return best[0];
  throw new UsageError(`${shown} has several candidates: ${names(best)}. Choose one with --entry <name>.`);
}
