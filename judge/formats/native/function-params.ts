import type { Args } from '../../harnesses/call/calling';
import { functionCalling } from '../../harnesses/call/calling';
import type { Invocation } from '../../harnesses/call/protocol';
import type { Answer } from '../../values/forms';
import type { FunctionSpec, Params } from './define';
import type { Kind } from './kinds/kind';
import { FieldError } from './places';
import type { Problem } from './problem';

/** What a solution must offer, and which parameter is the size of a case. */
export type Interface = Pick<Problem, 'params' | 'returns' | 'calling' | 'declaration' | 'declarations'> &
  Pick<FunctionSpec<Args>, 'size'>;

export function paramsText(params: Params = {}): string {
  return Object.entries(params)
    .map(([name, kind]) => `${name}: ${kind.type}`)
    .join(', ');
}

export function declarationsOf(kinds: Kind[]): string[] {
  return [...new Set(kinds.flatMap(({ declarations = [] }) => declarations))];
}

/** The names of the fields in these kinds' types. */
export function fieldsIn(kinds: Kind[]): string[] {
  const types = [...kinds.map(({ type }) => type), ...declarationsOf(kinds).filter((text) => text.startsWith('type '))];
  return [...new Set(types.flatMap((type) => type.match(/[\p{ID_Continue}$]+(?=: )/gu) ?? []))];
}

/** The forms of these parameters, unless all are plain. */
export function formsOf(params: Problem['params']): Invocation['params'] {
  return params.some(({ kind }) => kind.form) ? params.map(({ name, kind }) => [name, kind.form ?? null]) : undefined;
}

function answerOf({ answer, form }: Kind, params: Problem['params']): Answer | undefined {
  if (answer?.is !== 'argument') return answer;
  const index = params.findIndex(({ name }) => name === answer.param);
  if (index < 0) throw new FieldError(['returns'], `inPlace() names "${answer.param}", which is not a parameter`);
  const { kind } = params[index];
  if (/^(number|string|boolean|bigint)$/.test(kind.type))
    throw new FieldError(['returns'], `${answer.param} is a ${kind.type}, which cannot be changed in place`);
  if (form?.is !== kind.form?.is)
    throw new FieldError(['returns'], `inPlace() needs the same sort of kind as ${answer.param} has`);
  return { is: 'argument', index, upToResult: answer.upToResult };
}

export function functionInterface({
  name = 'solution',
  params,
  returns,
  size,
}: FunctionSpec<Args, unknown>): Interface {
  const listed = Object.entries(params).map(([param, kind]) => ({ name: param, kind }));
  const answer = answerOf(returns, listed);
  const returned =
    answer?.is === 'argument'
      ? answer.upToResult
        ? 'number'
        : 'void'
      : answer?.is === 'round-trip'
        ? 'string'
        : returns.type;
  const signatures = [
    `function ${name}(${paramsText(params)}): ${returned}`,
    ...(answer?.is === 'round-trip' ? [`function ${answer.back}(data: string): ${returns.type}`] : []),
  ];
  return {
    params: listed,
    returns,
    size,
    calling: functionCalling(name, {
      fields: fieldsIn([returns]),
      params: formsOf(listed),
      result: returns.form,
      answer,
    }),
    declaration: (body) =>
      signatures.map((signature) => signature + body('')).join(body('').includes('\n') ? '\n\n' : '\n'),
    declarations: declarationsOf([...Object.values(params), returns]),
  };
}
