import type { Command } from 'commander';
import { buildSuite } from '../../cases/build-suite';
import type { Suite } from '../../cases/suite';
import { Catalogue } from '../../problem/catalogue';
import { loadProblem } from '../../problem/load';
import { examples, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'seed', 'problems', 'output')
    .description("print a problem's cases, one JSON line each: name, group, args, expected")
    .argument('<id>', 'the problem')
    .addHelpText('after', examples('cases fish | head -n 5', 'cases fish --seed 7 --output fish.jsonl'))
    .action(async (id: string, options: SharedOptions) => {
      const problem = await loadProblem(new Catalogue(options.problems).get(id));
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
