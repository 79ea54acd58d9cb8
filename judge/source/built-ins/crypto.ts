/** The random functions. They serve algorithms, not secrets, and a context has no better source than `Math.random`. */
import { provideGlobals, provideModule } from './provide';

const { random, floor } = Math;

function getRandomValues<View extends ArrayBufferView>(view: View): View {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  for (let i = 0; i < bytes.length; i++) bytes[i] = floor(random() * 256);
  return view;
}

function randomUUID(): string {
  const digit = (mark: string): string => (mark === 'x' ? floor(random() * 16) : 8 + floor(random() * 4)).toString(16);
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit);
}

function randomInt(first: number, second?: number): number {
  const [min, max] = second === undefined ? [0, first] : [first, second];
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max) && min < max))
    throw new RangeError(`No integer is from ${min} up to ${max}`);
  return min + floor(random() * (max - min));
}

const webcrypto = { getRandomValues, randomUUID };
const randomBytes = (size: number): Buffer => getRandomValues(Buffer.alloc(size));

provideGlobals({ crypto: webcrypto });
provideModule('crypto', { ...webcrypto, webcrypto, randomInt, randomBytes, randomFillSync: getRandomValues });
