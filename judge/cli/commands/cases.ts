import type { Command } from 'commander';
import { Catalogue } from '../../formats/catalogue';
import { loadGenerated } from '../../formats/formats';
import { buildSuite } from '../../formats/native/cases/build-suite';
import type { Suite } from '../../formats/native/cases/suite';
import { examples, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'seed', 'problems', 'output')
    .description("print a problem's cases, one JSON line each: name, group, args, expected")
    .argument('<id>', 'the problem')
    .addHelpText('after', examples('cases fish | head -n 5', 'cases fish --seed 7 --output fish.jsonl'))
    .action(async (id: string, options: SharedOptions) => {
      const problem = await loadGenerated(new Catalogue(options.problems).named(id), 'cases');
      await new Output(options.output).write(caseLines(buildSuite(problem, options.seed)));
    });
}

function* caseLines(suite: Suite): Iterable<string> {
  for (const { name, group, cases } of suite) {
    for (const { input, expected } of cases) {
      yield `{"name":${JSON.stringify(name)},"group":"${group}","args":${input},"expected":${expected}}\n`;
    }
  }
}
