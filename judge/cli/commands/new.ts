import { relative, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { writeEditorTypes } from '../../authoring/editor-types';
import { freeFolders, scaffold, TEMPLATE_STYLES, writeFiles } from '../../authoring/scaffold';
import { UsageError } from '../../errors';
import { ownProblemsFolder } from '../../formats/catalogue';
import { plainLine } from '../../report/plain-text';
import { indented } from '../../report/text-style';
import { EXIT, examples, type SharedOptions, withOptions, withPool } from '../command';
import { Output } from '../output';

interface NewOptions extends SharedOptions {
  style: (typeof TEMPLATE_STYLES)[number];
  from?: string;
}

export default function define(command: Command): void {
  withOptions(command, 'entry', 'isolation', 'problems')
    .description('write a problem from your model solution, or a small, complete one to change into your own')
    .argument('<id>', 'its id, in lower case with hyphens')
    .addOption(new Option('--from <file>', 'make it from the typed function or class in this file').conflicts('style'))
    .addOption(
      new Option('--style <style>', 'a function, an exercise with a test file, or a whole program')
        .choices(TEMPLATE_STYLES)
        .default('call'),
    )
    .addHelpText(
      'after',
      examples(
        'new median --from median.ts',
        'new longest-run',
        'new greeting --style program',
        'new longest-run --problems course/problems',
      ),
    )
    .action(create);
}

async function fromModel(
  id: string,
  file: string,
  problems: string,
  options: NewOptions,
): Promise<{ files: string[]; report: string[] }> {
  const folders = freeFolders(id, problems);
  const request = { id, file: resolve(file), entry: options.entry };
  const { problem, samples, report, holds } = await withPool({ ...options, jobs: 1, keepWarm: false }, (pool) =>
    pool.run('derive', request),
  );
  if (!holds) process.exitCode = EXIT.notAccepted;
  const files = [...writeFiles(folders.problem, problem), ...writeFiles(folders.submissions, samples)];
  return { files, report: [...report.map((line) => plainLine(line)), ''] };
}

async function create(id: string, options: NewOptions): Promise<void> {
  if (options.entry !== undefined && options.from === undefined) throw new UsageError('--entry needs --from <file>.');
  const problems = ownProblemsFolder(options.problems);
  const { files, report } =
    options.from === undefined
      ? { files: scaffold(id, problems, options.style), report: [] }
      : await fromModel(id, options.from, problems, options);
  const written = [...files, ...writeEditorTypes(problems)].map((file) => relative('.', file));
  const next = `Next: tsjudge verify ${id}${options.problems ? ` --problems ${options.problems}` : ''}`;
  return new Output().writeLines([...report, 'Wrote', ...indented(written), '', next]);
}
