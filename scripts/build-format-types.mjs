// dist/format.d.ts: the types of the problem format as one file that needs nothing installed. `new` copies it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const ts = createRequire(import.meta.url)('typescript');

/** fast-check is not installed beside a problem. */
const STAND_INS = {
  FastCheck: '/** The fast-check library. */\ntype FastCheck = any;',
  Arbitrary:
    'interface Arbitrary<T> {\n    map<U>(change: (value: T) => U): Arbitrary<U>;\n    filter(keep: (value: T) => boolean): Arbitrary<T>;\n    chain<U>(next: (value: T) => Arbitrary<U>): Arbitrary<U>;\n}',
};

export function buildFormatTypes() {
  const [files, found] = [new Map(), new Map()];
  const statementsOf = (path) => {
    if (!files.has(path)) {
      const { outputText } = ts.transpileDeclaration(readFileSync(path, 'utf8'), { fileName: path });
      files.set(path, ts.createSourceFile(path, outputText, ts.ScriptTarget.Latest, true).statements);
    }
    return files.get(path);
  };
  const linksOf = (path) =>
    statementsOf(path).flatMap(({ moduleSpecifier, importClause, exportClause }) =>
      ((importClause?.namedBindings ?? exportClause)?.elements ?? []).map(({ name }) => [
        name.text,
        join(dirname(path), `${moduleSpecifier?.text}.ts`),
      ]),
    );
  const take = (name, path) => {
    const link = linksOf(path).find(([linked]) => linked === name);
    if (link) return take(...link);
    const own = statementsOf(path).filter((it) => (it.name ?? it.declarationList?.declarations[0].name)?.text === name);
    if (own.length === 0 || found.get(name)?.path === path) return;
    if (found.has(name)) throw new Error(`The format's types name two things ${name}`);
    const text = own
      .map((it) =>
        it
          .getFullText()
          .replace(/^(export )?(declare )?/gm, '')
          .trim(),
      )
      .join('\n');
    found.set(name, { path, text: STAND_INS[name] ?? text });
    const visit = (node) => {
      const named = node.typeName ?? node.exprName ?? node.expression;
      if (named?.text) take(named.text, path);
      ts.forEachChild(node, visit);
    };
    if (!STAND_INS[name]) own.forEach(visit);
  };
  const exported = linksOf('judge/formats/native/format.ts');
  for (const link of exported) take(...link);
  const body = [
    ...[...found.values()].map(({ text }) => text),
    `export { ${exported.map(([name]) => name).join(', ')} };`,
  ].join('\n');
  const head =
    '// The types of the problem format. Delete this file, and the next `tsjudge new` writes the current one.';
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/format.d.ts', `${head}\ndeclare module 'tsjudge' {\n${body.replace(/^/gm, '    ')}\n}\n`);
}
