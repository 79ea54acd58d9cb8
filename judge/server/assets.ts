import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { hashOf } from '../platform/hash';
import { packageFile } from '../platform/package-root';

const TYPES = {
  'site.css': 'text/css',
  'pages.js': 'text/javascript',
  'workspace.js': 'text/javascript',
  'icon.svg': 'image/svg+xml',
  'licences.txt': 'text/plain',
};

/** The built files, from memory. Each has a route of its own, so no request names a path on disk. */
export function assetRoutes(): Hono {
  const assets = new Hono().use(etag());
  for (const [name, type] of Object.entries(TYPES)) {
    const plain = readFileSync(packageFile('dist', 'web', name), 'utf8');
    const zipped = new Uint8Array(gzipSync(plain));
    const headers = {
      'Content-Type': `${type}; charset=utf-8`,
      'Cache-Control': 'no-cache',
      ETag: `W/"${hashOf(plain)}"`,
      Vary: 'Accept-Encoding',
    };
    assets.get(`/${name}`, (c) =>
      /\bgzip\b/.test(c.req.header('Accept-Encoding') ?? '')
        ? c.body(zipped, 200, { ...headers, 'Content-Encoding': 'gzip' })
        : c.body(plain, 200, headers),
    );
  }
  return assets;
}
