import { createRequire } from 'node:module';

/** Loads a CommonJS dependency on first use. `import` would scan its whole text for exports first. */
export const requireLibrary: NodeJS.Require = createRequire(import.meta.url);
