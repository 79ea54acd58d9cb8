import { readdirSync, readFileSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { hashOf } from '../platform/hash';
import { packageFile } from '../platform/package-root';
import { requireLibrary } from '../platform/require';
import { AMBIENT_TYPES } from '../source/ambient-types';
import { LIBRARY_PATH } from '../source/type-environment';
import type { EditorTypes } from '../web/workspace-data';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};

async function editorTypes(folder: string): Promise<string> {
  const types: EditorTypes = { libraries: {}, ambient: AMBIENT_TYPES };
  for (const name of await readdir(folder))
    if (LIBRARY_PATH.test(`/lib/${name}`)) types.libraries[`/lib/${name}`] = await readFile(join(folder, name), 'utf8');
  return JSON.stringify(types);
}

async function prepared(text: string) {
  const plain = new TextEncoder().encode(text);
  return { plain, zipped: new Uint8Array(await promisify(gzip)(plain)), tag: `W/"${hashOf(text)}"` };
}

/**
 * The built files, from memory, and the installed TypeScript, which is large and so is read when first asked for.
 * Each has a route of its own, so no request names a path on disk.
 */
export function assetRoutes(): Hono {
  const [built, compiler] = [packageFile('dist', 'web'), () => requireLibrary.resolve('typescript')];
  const readers: Record<string, () => string | Promise<string>> = {
    'typescript.js': () => readFile(compiler(), 'utf8'),
    'editor-types.json': () => editorTypes(dirname(compiler())),
  };
  for (const name of readdirSync(built)) {
    // Read now, so that a new build under a running server cannot mix with this one.
    const text = readFileSync(join(built, name), 'utf8');
    readers[name] = () => text;
  }
  const assets = new Hono().use(etag());
  for (const [name, read] of Object.entries(readers)) {
    let loading: ReturnType<typeof prepared> | undefined;
    assets.get(`/${name}`, async (c) => {
      loading ??= Promise.resolve(read()).then(prepared);
      const { plain, zipped, tag } = await loading.catch((error) => {
        loading = undefined;
        throw error;
      });
      const headers = {
        'Content-Type': `${TYPES[extname(name)]}; charset=utf-8`,
        'Cache-Control': 'no-cache',
        ETag: tag,
        Vary: 'Accept-Encoding',
      };
      return /\bgzip\b/.test(c.req.header('Accept-Encoding') ?? '')
        ? c.body(zipped, 200, { ...headers, 'Content-Encoding': 'gzip' })
        : c.body(plain, 200, headers);
    });
  }
  return assets;
}
