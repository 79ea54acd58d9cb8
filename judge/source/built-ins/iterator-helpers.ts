/** Most files that name `map` and `keys()` use no helper, so the real ones are installed when one is first asked for. */
const NAMES = ['drop', 'every', 'filter', 'find', 'flatMap', 'forEach', 'map', 'reduce', 'some', 'take', 'toArray'];
const prototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
const waiting: [object, string][] = [
  [globalThis, 'Iterator'],
  ...NAMES.map((name): [object, string] => [prototype, name]),
];

function install(): void {
  for (const [holder, name] of waiting)
    if (Object.getOwnPropertyDescriptor(holder, name)?.get) Reflect.deleteProperty(holder, name);
  require('core-js/modules/es.iterator.constructor');
  require('core-js/modules/es.iterator.from');
  require('core-js/modules/es.iterator.drop');
  require('core-js/modules/es.iterator.every');
  require('core-js/modules/es.iterator.filter');
  require('core-js/modules/es.iterator.find');
  require('core-js/modules/es.iterator.flat-map');
  require('core-js/modules/es.iterator.for-each');
  require('core-js/modules/es.iterator.map');
  require('core-js/modules/es.iterator.reduce');
  require('core-js/modules/es.iterator.some');
  require('core-js/modules/es.iterator.take');
  require('core-js/modules/es.iterator.to-array');
}

for (const [holder, name] of waiting) {
  Object.defineProperty(holder, name, {
    get() {
      install();
      return Reflect.get(holder, name);
    },
    set(value) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
    configurable: true,
  });
}

export {};
