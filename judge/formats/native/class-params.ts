import { sequenceCalling } from '../../harnesses/sequence/calling';
import { literal } from '../../values/literal';
import type { ClassSpec } from './define';
import type { Interface } from './function-params';
import { declarationsOf, fieldsIn, formsOf, paramsText } from './function-params';
import { oneOf } from './kinds/choices';
import { list, tuple } from './kinds/collections';
import { type Kind, wrongType } from './kinds/kind';
import { FieldError } from './places';

/** States a class problem as a function of two parameters, so that generating and shrinking need no second form. */
export function classInterface(spec: ClassSpec): Interface {
  const methods = Object.entries(spec.methods).map(([name, { params = {}, returns, weight = 1 }]) => ({
    name,
    weight,
    returns,
    params: Object.entries(params),
    call: tuple(oneOf(name), ...Object.values(params)) as Kind<unknown[]>,
  }));
  const byName = new Map(methods.map((method) => [method.name, method]));
  const call: Kind<unknown[]> = {
    type: '[string, ...unknown[]]',
    form: methods.some((method) => method.call.form)
      ? { is: 'call', methods: Object.fromEntries(methods.map((method) => [method.name, method.call.form ?? null])) }
      : undefined,
    make({ random, make }) {
      let ticket = random.float() * methods.reduce((sum, { weight }) => sum + weight, 0);
      const chosen = methods.find(({ weight }) => {
        ticket -= weight;
        return ticket < 0;
      });
      return make((chosen ?? methods[0]).call);
    },
    fault(value) {
      if (!Array.isArray(value)) return wrongType(value, 'a call such as ["method", argument]');
      const method = byName.get(value[0]);
      return method ? method.call.fault(value) : ` calls ${literal(value[0], 40)}, which is not a method`;
    },
    describe: () =>
      methods.flatMap(({ name, params }) => params.flatMap(([param, kind]) => kind.describe(`in ${name}(), ${param}`))),
    arbitrary: (fc, scale) =>
      fc.oneof(...methods.map((method) => ({ arbitrary: method.call.arbitrary(fc, scale), weight: method.weight }))),
    boundary: (end, spare) => methods[end === 'least' ? 0 : methods.length - 1].call.boundary(end, spare),
  };
  const constructorParams = Object.entries(spec.params ?? {});
  const constructorArgs: Kind = {
    ...tuple(...constructorParams.map(([, kind]) => kind)),
    describe: () => constructorParams.flatMap(([name, kind]) => kind.describe(name)),
  };
  // Sequences need some length before state builds up, so even the narrowest random test gets a dozen calls.
  const calls = list(call, { min: 1, max: spec.calls.max, small: spec.calls.small ?? 60 });
  const longerCalls: Kind = {
    ...calls,
    arbitrary: (fc, scale) => calls.arbitrary(fc, { ...scale, length: scale.length * 3 }),
  };
  const anyResult: Kind = {
    ...oneOf(null),
    type: 'unknown',
    fault: (value) =>
      value === null || methods.some(({ returns }) => returns && !returns.fault(value))
        ? undefined
        : wrongType(value, 'what any method returns'),
  };
  const listed = [
    { name: 'constructor arguments', kind: constructorArgs },
    { name: 'the sequence of calls', kind: longerCalls },
  ];
  const results = methods.flatMap(({ returns }) => returns ?? []);
  if (results.some(({ answer, link }) => answer || link))
    throw new FieldError(['methods'], 'a method cannot answer with inPlace(), deepCopy(), roundTrip() or nodeOf()');
  return {
    params: listed,
    declarations: declarationsOf([constructorArgs, ...methods.map((method) => method.call), ...results]),
    returns: list(anyResult),
    size: 'the sequence of calls',
    calling: sequenceCalling(spec.className, {
      silent: Object.fromEntries(methods.map(({ name, returns }) => [name, !returns])),
      fields: fieldsIn(results),
      params: formsOf(listed),
      results: results.some(({ form }) => form)
        ? Object.fromEntries(methods.map(({ name, returns }) => [name, returns?.form ?? null]))
        : undefined,
    }),
    declaration(body) {
      const members = Object.entries(spec.methods).map(
        ([name, { params, returns }]) => `${name}(${paramsText(params)}): ${returns?.type ?? 'void'}`,
      );
      if (constructorParams.length > 0) members.unshift(`constructor(${paramsText(spec.params)})`);
      const gap = body('').includes('\n') ? '\n\n' : '\n';
      return `class ${spec.className} {\n${members.map((member) => `  ${member}${body('  ')}`).join(gap)}\n}`;
    },
  };
}
