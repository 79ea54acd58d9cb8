import type { _Node } from 'tsjudge';

export function cloneGraph(node: _Node | null): _Node | null {
  return structuredClone(node);
}
