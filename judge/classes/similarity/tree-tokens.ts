/**
 * A syntax tree as tokens that a disguise leaves alone. A variable's token is its role, such as "second parameter" or
 * "began as an array", in place of its name. One token for all variables would make short solutions look the same.
 */
import type { Class, Function as FunctionNode, Node, Program } from '@babel/types';
import { isFunction, nameOf, unwrapped } from '../../source/syntax-tree';
import { definedBy, isRequire, operationOf, partsOf, statementsOf } from './plain-form';
import type { Run } from './token';

/** Longer strings are messages, which anyone can reword. */
const MAX_KEPT_STRING = 8;

const BUILT_INS = [Array, String, Number, Object, Map, Set, RegExp, Promise, BigInt, Int32Array];
/** The names of properties that a copier cannot change. */
const FIXED_PROPERTIES = new Set(
  [Math, JSON, console, ...BUILT_INS, ...BUILT_INS.map((it) => it.prototype)].flatMap(Object.getOwnPropertyNames),
);

/** The role of each name in sight. Its prototype is the scope around it. */
type Scope = Record<string, string>;

export function treeTokens(program: Program, source: string): Run[] {
  const runs: Run[] = [];
  // Definitions are read after the code around them, so that their place in it changes no role.
  const waiting: [Node, Scope][] = [[program, Object.create(null)]];
  for (const [node, scope] of waiting) runs.push(new RunWriter(source, scope, waiting).write(node));
  return runs.filter((run) => run.length > 0);
}

class RunWriter {
  readonly #run: Run = [];
  #followsGap = false;
  /** The scope of `var`. */
  #functionScope: Scope;

  constructor(
    private readonly source: string,
    private scope: Scope,
    private readonly waiting: [Node, Scope][],
  ) {
    this.#functionScope = scope;
  }

  write(node: Node): Run {
    if (node.type === 'Program') this.#statements([node]);
    else this.#visit(node);
    return this.#run;
  }

  #add(text: string, start: number | null | undefined, end = start): void {
    this.#run.push({ text, start: start as number, end: end as number, followsGap: this.#followsGap });
    this.#followsGap = false;
  }

  #inScope(work: () => void): void {
    const [outer, outerFunction] = [this.scope, this.#functionScope];
    this.scope = Object.create(outer);
    work();
    [this.scope, this.#functionScope] = [outer, outerFunction];
  }

  #declare(pattern: Node | null | undefined, role: string, scope = this.scope): void {
    if (!pattern) return;
    if (pattern.type === 'Identifier') scope[pattern.name] = role;
    else if (pattern.type === 'AssignmentPattern') this.#declare(pattern.left, role, scope);
    else if (pattern.type === 'ObjectProperty') this.#declare(pattern.value, role, scope);
    else for (const part of partsOf(pattern)) this.#declare(part, role, scope);
  }

  #statements(nodes: Node[]): void {
    for (const node of nodes.flatMap((it) => (it.type === 'Program' ? it.body : [it]))) {
      const statements = statementsOf(node);
      if (statements.length === 0) this.#followsGap = true;
      for (const statement of statements) this.#statement(statement);
    }
  }

  #statement(node: Node): void {
    const defined = definedBy(node);
    const isImport = node.type === 'VariableDeclarator' && node.init && isRequire(unwrapped(node.init));
    if (defined || isImport) {
      if ('id' in node) this.#declare(node.id, 'name');
      if (defined) this.waiting.push([defined, this.scope]);
      this.#followsGap = true;
    } else this.#visit(node);
  }

  /** The body of a loop or a branch, which reads the same with braces and without. */
  #block(node: Node): void {
    this.#inScope(() => this.#statements([node]));
    this.#add('end', node.end);
  }

  #function(node: FunctionNode): void {
    this.#inScope(() => {
      this.#functionScope = this.scope;
      this.#add('function', node.start);
      if ('id' in node) this.#declare(node.id, 'name');
      const parameters = node.params.filter((it) => nameOf(it) !== 'this');
      for (const [i, parameter] of parameters.entries()) {
        this.#declare(parameter, `parameter ${i}`);
        this.#visit(parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter);
      }
      // `constructor(private x)` is `this.x = x` once its types are removed.
      for (const [i, { type, start, end }] of parameters.entries())
        if (type === 'TSParameterProperty')
          for (const text of ['=', 'ThisExpression', 'property', `parameter ${i}`]) this.#add(text, start, end);
      if (node.body.type === 'BlockStatement') this.#statements([node.body]);
      else {
        this.#add('ReturnStatement', node.body.start);
        this.#visit(node.body);
      }
      this.#add('end', node.end);
    });
  }

  #class(node: Class): void {
    this.#visit(node.superClass);
    this.#statements([node.body]);
  }

  #visit(wrapped: Node | null | undefined): void {
    if (!wrapped) return;
    const node = unwrapped(wrapped);
    const leaf = this.#leafText(node);
    const operation = operationOf(node, this.source);
    if (leaf !== undefined) this.#add(leaf, node.start, node.end);
    else if (isFunction(node)) this.#function(node as FunctionNode);
    else if (operation) {
      const [operator, ...operands] = operation;
      this.#add(operator, node.start);
      for (const operand of operands) this.#visit(operand);
    } else this.#compound(node);
  }

  #leafText(node: Node): string | undefined {
    const quoted = (text: string): string => (text.length > MAX_KEPT_STRING ? 'string' : `"${text}`);
    if (node.type === 'Identifier') return this.scope[node.name] ?? (node.name in globalThis ? node.name : 'name');
    if (node.type === 'UnaryExpression' && node.operator === 'void') return 'undefined';
    if (node.type === 'StringLiteral') return quoted(node.value);
    if (node.type === 'TemplateElement') return quoted(node.value.cooked ?? '');
    if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return this.#leafText(node.quasis[0]);
    if (node.type === 'RegExpLiteral') return `/${node.pattern}`;
    return /^(Numeric|Boolean|BigInt)Literal$/.test(node.type) && 'value' in node ? String(node.value) : undefined;
  }

  #compound(node: Node): void {
    switch (node.type) {
      case 'ClassDeclaration':
      case 'ClassExpression':
        this.#class(node);
        break;
      case 'BlockStatement':
        this.#block(node);
        break;
      case 'VariableDeclaration':
        this.#statements([node]);
        break;
      case 'VariableDeclarator': {
        const value = node.init && unwrapped(node.init);
        const role = `variable ${value?.type.replace('Optional', '').replace('Template', 'String') ?? ''}`;
        this.#add('declare', node.start);
        // A name that is used after its block was a `var`, and a `let` in its place would shadow nothing.
        const isFree = node.id.type === 'Identifier' && !(node.id.name in this.scope);
        if (isFree) this.#declare(node.id, role, this.#functionScope);
        this.#declare(node.id, role);
        this.#visit(node.id);
        this.#visit(value);
        break;
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        if (node.computed) this.#add('index', node.start);
        this.#visit(node.object);
        const name = node.object.type === 'ThisExpression' ? '' : (nameOf(node.property) ?? '');
        if (node.computed) this.#visit(node.property);
        else this.#add(FIXED_PROPERTIES.has(name) ? `.${name}` : 'property', node.property.start, node.end);
        break;
      }
      case 'ObjectProperty':
      case 'ClassProperty':
      case 'ClassPrivateProperty':
        if ('computed' in node && node.computed) this.#visit(node.key);
        else this.#add('key', node.start);
        this.#visit(node.value);
        break;
      case 'IfStatement':
        this.#add('if', node.start);
        this.#visit(node.test);
        this.#block(node.consequent);
        if (!node.alternate) break;
        this.#add('else', node.alternate.start);
        this.#block(node.alternate);
        break;
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'CatchClause':
        this.#add(node.type, node.start);
        this.#inScope(() => {
          if (node.type === 'CatchClause') this.#declare(node.param, 'error');
          for (const part of partsOf(node)) part === node.body ? this.#block(part) : this.#visit(part);
        });
        break;
      case 'LabeledStatement':
        this.#statements([node.body]);
        break;
      case 'BreakStatement':
      case 'ContinueStatement':
        this.#add(node.type, node.start, node.end);
        break;
      case 'SwitchCase':
        this.#add('case', node.start);
        this.#visit(node.test);
        this.#statements(node.consequent);
        break;
      default:
        this.#add(node.type.replace('Optional', ''), node.start);
        for (const part of partsOf(node)) this.#visit(part);
    }
  }
}
