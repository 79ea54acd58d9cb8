/** People keep `ListNode` and `TreeNode` in one file for all their solutions, which seldom comes with a submission. */
import type { Import } from './find-imports';
import { plainName } from './plain-name';
import { nameOf } from './syntax-tree';
import { NODE_CLASS, NODES_ONLY } from './wrap';

/** What stands in for an import that cannot be had, if it takes a node class. */
export function suppliedNodes({ specifier, holder }: Import, source: string): string | undefined {
  // A plain `Node` is as often a list's or a tree's, for which the graph's would be the wrong class.
  const classes = ['ListNode', 'TreeNode', '_Node', ...(source.includes('neighbors') ? ['Node'] : [])];
  const isClass = (name?: string): boolean => classes.includes(name ?? '');
  const fileName = plainName(specifier.replace(/^.*\/|\.[cm]?[jt]s$/g, ''));
  const classBoundTo = (local?: string): string | undefined =>
    classes.slice(0, 2).find((name) => plainName(name) === fileName) ?? classes.find((name) => name === local);

  if (holder?.type === 'ImportDeclaration') {
    const main = holder.specifiers.find(({ type }) => type === 'ImportDefaultSpecifier');
    const name = main && classBoundTo(main.local.name);
    const takesOne = holder.specifiers.some((it) =>
      it.type === 'ImportSpecifier'
        ? isClass(nameOf(it.imported))
        : classes.some((member) => source.includes(`${it.local.name}.${member}`)),
    );
    return name || takesOne ? NODES_ONLY + (name ?? '') : undefined;
  }
  if (holder?.type === 'MemberExpression') return isClass(nameOf(holder.property)) ? NODES_ONLY : undefined;
  if (holder?.type !== 'VariableDeclarator' && holder?.type !== 'TSImportEqualsDeclaration') return undefined;
  if (holder.id.type === 'ObjectPattern')
    return holder.id.properties.some((it) => it.type === 'ObjectProperty' && isClass(nameOf(it.key)))
      ? NODES_ONLY
      : undefined;
  const local = nameOf(holder.id);
  if (classes.some((member) => source.includes(`${local}.${member}`))) return NODES_ONLY;
  const name = classBoundTo(local);
  return name && NODE_CLASS + name;
}
