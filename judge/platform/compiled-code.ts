/** Loads a large CommonJS file with the bytecode that V8 made for it last time, which is several times quicker. */
import { isAscii } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { cacheSlot } from './disk-cache';

const loaded = new Map<string, unknown>();
const unsaved: (() => void)[] = [];

/** The exports of the file at an absolute path. It may not use `import()`. Each `use` of it has its own bytecode. */
export function requireCompiled<Exports>(path: string, use = ''): Exports {
  if (!loaded.has(path)) loaded.set(path, run(path, use));
  return loaded.get(path) as Exports;
}

function run(path: string, use: string): unknown {
  // V8 itself checks only the length of the source.
  const { ino, ctimeMs } = statSync(path);
  const slot = cacheSlot<Uint8Array>('code', `${path} ${use}`, `${ino} ${ctimeMs}`);
  const cachedData = slot.read();
  const bytes = readFileSync(path);
  const source = `(function (exports, require, module, __filename, __dirname) {${bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')}\n})`;
  const script = new Script(source, { filename: path, cachedData });
  if (!cachedData || script.cachedDataRejected) unsaved.push(() => slot.write(script.createCachedData()));
  const module = { exports: {} };
  script.runInThisContext()(module.exports, createRequire(path), module, path, dirname(path));
  return module.exports;
}

/** Keeps the bytecode for next time. V8 compiles a function when it is first called, so this comes after real work. */
export function saveCompiledCode(): void {
  for (const save of unsaved.splice(0)) save();
}
