import { type Command, InvalidArgumentError } from 'commander';
import { readAssignment } from '../../classes/read-assignment';
import { Catalogue } from '../../formats/catalogue';
import { plainLine } from '../../report/plain-text';
import { examples, formatOption, type SharedOptions, withOptions } from '../command';
import { addTokens, expiresOption, type NewTokenOptions } from '../new-tokens';
import { Output } from '../output';

interface InviteOptions extends SharedOptions, NewTokenOptions {
  assignment: string;
  url: string;
  format: string;
}

function siteAddress(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('It must be an address, as in https://judge.example.');
  return new URL(text).origin;
}

export default function define(command: Command): void {
  withOptions(command, 'problems', 'db')
    .description('make a link for each candidate, which opens one assignment')
    .argument('<name...>', 'the names that their work will carry')
    .requiredOption('-a, --assignment <file>', "the assignment's YAML file")
    .option('--url <address>', 'where candidates reach the server', siteAddress, 'http://127.0.0.1:8080')
    .addOption(expiresOption())
    .addOption(formatOption())
    .addHelpText('after', examples('invite candidate-1 -a screen.yaml --url https://judge.example --expires 7d'))
    .action(invite);
}

function invite(names: string[], options: InviteOptions): Promise<void> {
  const { id } = readAssignment(options.assignment, new Catalogue(options.problems));
  const invitations = addTokens(names, options, id).map((token) => ({
    ...token,
    link: `${options.url}/invitation/${token.secret}`,
  }));
  if (options.format === 'json') return new Output().writeJson({ invitations });
  // One link is printed bare, so that a shell can capture it.
  return new Output().writeLines(
    invitations.flatMap(({ author, link }) => (names.length === 1 ? link : [plainLine(author), `  ${link}`])),
  );
}
