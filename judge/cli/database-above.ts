import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Command } from 'commander';
import { DEFAULT_DATABASE } from '../store/database-file';
import { warn } from './output';

/** Their output is long, and would push a note before it off the screen. */
const TOLD_LAST = ['list', 'history'];

function databaseAbove(command: Command): string | undefined {
  const { db, server } = command.opts();
  const usesOne = command.options.some(({ long, hidden }) => long === '--db' && !hidden);
  if (!usesOne || db || server || process.env.TSJUDGE_DB || existsSync(DEFAULT_DATABASE)) return undefined;
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder)) {
    const path = join(dirname(folder), DEFAULT_DATABASE);
    if (existsSync(path)) return relative('.', path);
  }
  return undefined;
}

/** From a subfolder it would seem that all results are lost. The database above is not used unasked: it may be another's. */
export function tellOfDatabaseAbove(program: Command): void {
  let path: string | undefined;
  const tell = (): void => {
    if (!path) return;
    warn('This folder has no database, but one above it does. To use that, add');
    warn(`--db ${path}`);
  };
  program.hook('preAction', (_, command) => {
    path = databaseAbove(command);
    if (!TOLD_LAST.includes(command.name())) tell();
  });
  program.hook('postAction', (_, command) => {
    if (TOLD_LAST.includes(command.name())) tell();
  });
}
