/** Results whose answer is not just the value that is returned. */
import { isIdentifier } from '../../../values/shape';
import { type Kind, madeOf } from './kind';

function answering<T>(maker: string, kind: Kind<T>, answer: Kind['answer']): Kind<T> {
  madeOf(maker, [kind], () => null);
  return { ...kind, answer };
}

/**
 * The answer is this parameter as the call leaves it, and of this kind. With `upToResult` the function returns a count,
 * and only that many items of the list are the answer.
 */
export function inPlace<T>(param: string, kind: Kind<T>, { upToResult = false } = {}): Kind<T> {
  return answering('inPlace', kind, { is: 'argument', param, upToResult });
}

/** The result may share no node, list or object with the arguments. */
export function deepCopy<T>(kind: Kind<T>): Kind<T> {
  return answering('deepCopy', kind, { is: 'copy' });
}

/** The function returns any text, and the answer is what a second one, named `back`, makes of that. */
export function roundTrip<T>(back: string, kind: Kind<T>): Kind<T> {
  if (typeof back !== 'string' || !isIdentifier(back))
    throw new TypeError("roundTrip() needs the second function's name first");
  return answering('roundTrip', kind, { is: 'round-trip', back });
}
