import { expect } from 'expect';

export { expect };

/** Jest 30 dropped these names, which files written for earlier versions still use. */
const ALIASES = {
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
  toThrowError: 'toThrow',
};

const { matchers } = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'));
for (const [alias, name] of Object.entries(ALIASES)) matchers[alias] = matchers[name];

export const count = {
  reset(currentTestName: string): void {
    expect.setState({
      assertionCalls: 0,
      expectedAssertionsNumber: null,
      isExpectingAssertions: false,
      currentTestName,
    });
  },
  check(): void {
    for (const { error } of expect.extractExpectedAssertionsErrors())
      throw Object.assign(error, { name: 'AssertionError' });
  },
};
