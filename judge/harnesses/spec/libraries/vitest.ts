/** Vitest's `expect` is chai with its plugins, which vitest itself puts together only inside its own runner. */
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  addCustomEqualityTesters,
  chai,
  customMatchers,
  type ExpectStatic,
  GLOBAL_EXPECT,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';

export * as spies from '@vitest/spy';
export { chai };

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

let made = 0;
let wanted: number | 'some' | undefined;

function counting(value: unknown, message?: string): unknown {
  made++;
  return chai.expect(value, message);
}

export const expect = Object.assign(counting, chai.expect, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT), {
  soft: counting,
  assert: chai.assert,
  addEqualityTesters: addCustomEqualityTesters,
  getState: () => getState(expect),
  extend: (matchers: object) => Reflect.get(chai.expect, 'extend').call(chai.expect, expect, matchers),
  unreachable: (message = 'expected not to be reached') => chai.assert.fail(message),
  assertions(number: number) {
    wanted = number;
  },
  hasAssertions() {
    wanted = 'some';
  },
}) as ExpectStatic;

Reflect.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect, configurable: true });
setState({ assertionCalls: 0 }, expect);
expect.extend(customMatchers);

export const count = {
  reset(): void {
    [made, wanted] = [0, undefined];
  },
  check(): void {
    if (wanted === 'some' ? made === 0 : made !== (wanted ?? made))
      chai.assert.fail(`expected ${wanted} assertions, but the test made ${made}`);
  },
};
