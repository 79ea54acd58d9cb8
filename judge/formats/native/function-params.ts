import type { Args } from '../../harnesses/call/calling';
import { FUNCTION_CALLING } from '../../harnesses/call/calling';
import type { FunctionSpec, Params } from './define';
import type { Kind } from './kinds/kind';
import type { Problem } from './problem';

/** What a solution must offer, and which parameter is the size of a case. */
export type Interface = Pick<Problem, 'params' | 'returns' | 'calling' | 'declaration'> &
  Pick<FunctionSpec<Args>, 'size'>;

export function paramsText(params: Params = {}): string {
  return Object.entries(params)
    .map(([name, kind]) => `${name}: ${kind.type}`)
    .join(', ');
}

/** The names of the fields in these kinds' types. */
export function fieldsIn(kinds: Kind[]): string[] {
  return [...new Set(kinds.flatMap(({ type }) => type.match(/[\p{ID_Continue}$]+(?=: )/gu) ?? []))];
}

export function functionInterface({ params, returns, size }: FunctionSpec<Args, unknown>): Interface {
  return {
    params: Object.entries(params).map(([name, kind]) => ({ name, kind })),
    returns,
    size,
    calling: { ...FUNCTION_CALLING, invocation: { fields: fieldsIn([returns]) } },
    declaration: (body) => `function solution(${paramsText(params)}): ${returns.type}${body('')}`,
  };
}
