/** Reads what a build offers to programs, as lists of plain words. A release's lists are kept in its fixture. */
import { cpSync } from 'node:fs';
import { packageFile } from '../../judge/platform/package-root';
import { allRoutes, serve } from '../server/rig';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

/** Each field of a value with its type, as in `results[].score.total: number`. A null has no type to keep. */
function fieldsOf(value: unknown, path: string): string[] {
  if (value === null || /\.(args|expected|actual)$/.test(path)) return [path];
  if (Array.isArray(value)) return [path, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (typeof value !== 'object') return [path, `${path}: ${typeof value}`];
  return [path, ...Object.entries(value).flatMap(([key, field]) => fieldsOf(field, `${path}.${key}`))];
}

async function flagsOf(command: string[]): Promise<string[]> {
  const [, options, commands = ''] = (await tsjudge([...command, '--help'])).stdout.split(/^(?:Options|Commands):$/m);
  const flags = [...options.matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <)?/gm)].map(
    ([, flag, value]) => `${command.join(' ')} ${flag}${value ? ' <value>' : ''}`,
  );
  const below = [...commands.split('\n\n')[0].matchAll(/^ {2}(?!help)(\w+)/gm)].map(([, name]) => [...command, name]);
  for (const inner of below) flags.push(...(await flagsOf(inner)));
  return flags;
}

export async function surface() {
  const cwd = scratch();
  cpSync(packageFile('test/fixtures/release-1'), cwd, { recursive: true });
  const fields: string[] = [];
  const json = async (...args: string[]) => {
    const value = JSON.parse((await tsjudge([...args, '--format', 'json'], { cwd })).stdout);
    fields.push(...fieldsOf(value, args[0]));
    return value;
  };
  const { results } = await json('submit', 'solutions');
  // Ids follow the order in which judging ends, so the second file is looked up by its own.
  const { id, submissionId } = results[1];
  for (const args of ['list', 'show tally', 'history', 'verify tally', 'doctor', 'token add t', 'token list'])
    await json(...args.split(' '));
  await json('try', 'solutions/pair-gap-2.ts', '--args', '[[-2, -1]]');
  await json('compare', 'solutions/pair-gap-1.ts', 'solutions/pair-gap-2.ts');
  const server = await serve(cwd);
  for (const path of ['viewer', 'problems', 'problems/tally', 'submissions/2', 'results', 'results/2'])
    fields.push(
      ...fieldsOf(
        await server.json(`/api/${path.replace('2', path.startsWith('results') ? id : submissionId)}`),
        `/api/${path}`,
      ),
    );
  const printed = async (...args: string[]) => (await tsjudge(args, { cwd })).stdout;
  return {
    flags: await flagsOf([]),
    routes: allRoutes(),
    exports: Object.keys(await import('../../judge/index')),
    fields: [...new Set(fields)],
    csvColumns: (await printed('history', '--format', 'csv')).split('\r\n')[0].split(','),
    cases: (await printed('cases', 'tally')).split('\n').filter((_, i) => i % 60 === 0),
    grades: results.map(({ file, problemVersion, verdict, score, tests }) => ({
      ...{ file, problemVersion, verdict, score },
      tests: tests.map(({ group, name, verdict }) => `${group}: ${name}: ${verdict}`),
    })),
  };
}
