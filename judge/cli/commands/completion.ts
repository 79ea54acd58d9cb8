import { Argument, type Command, Option } from 'commander';
import { UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { listProblems } from '../../formats/listing';
import { examples, withOptions } from '../command';
import { Output } from '../output';

/** Each asks the command itself, so it stays right after an upgrade. With no answer, the shell offers files. */
const SCRIPTS: Record<string, string> = {
  bash: `_tsjudge() {
  mapfile -t COMPREPLY < <(tsjudge completion bash --words -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _tsjudge tsjudge`,
  zsh: `_tsjudge() {
  local -a found=(\${(f)"$(tsjudge completion zsh --words -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#found )); then compadd -a found; else _files; fi
}
(( $+functions[compdef] )) || { autoload -U compinit && compinit }
compdef _tsjudge tsjudge`,
  fish: `function __tsjudge
  set -l last (commandline -ct)
  tsjudge completion fish --words -- (commandline -opc)[2..] "$last" 2>/dev/null | string match -r '.+'
  or __fish_complete_path "$last"
end
complete -c tsjudge -f -a '(__tsjudge)'`,
};

export default function define(command: Command): void {
  withOptions(command)
    .description('print the script that completes commands, options and problem ids')
    .addArgument(new Argument('<shell>', 'your shell').choices(Object.keys(SCRIPTS)))
    .addOption(new Option('--words').hideHelp())
    .allowExcessArguments()
    .addHelpText(
      'after',
      examples(
        'completion bash >> ~/.bashrc',
        'completion zsh >> ~/.zshrc',
        'completion fish > ~/.config/fish/completions/tsjudge.fish',
      ),
    )
    .action(async (shell: string, options: { words?: boolean }) => {
      const typed = command.args.slice(1);
      if (!options.words && typed.length > 0) throw new UsageError('completion takes one shell.');
      const lines = options.words ? await completions(command.parent as Command, typed) : [SCRIPTS[shell]];
      if (lines.length > 0) await new Output().writeLines(lines);
    });
}

/** What the last of the typed words may become. */
async function completions(program: Command, typed: string[]): Promise<string[]> {
  const [before, last = ''] = [typed.slice(0, -1), typed.at(-1)];
  const command = program.commands.find((it) => it.name() === before[0]);
  const words = command
    ? await wordsAfter(command, before.slice(1), last)
    : before.length === 0 || before[0] === 'help'
      ? program.commands.map((it) => it.name())
      : [];
  // The name of a problem's folder may be a stranger's, and the shell would insert it unquoted.
  return words.filter((word) => word.startsWith(last) && /^[\p{L}\p{N}_.-]+$/u.test(word));
}

async function wordsAfter(parent: Command, before: string[], last: string): Promise<readonly string[]> {
  const command = parent.commands.find((it) => it.name() === before[0]) ?? parent;
  const valued = (word?: string): Option | undefined =>
    command.options.find(({ long, short, required }) => required && word && (word === long || word === short));
  const catalogue = (): Catalogue => new Catalogue(before.find((_, i) => before[i - 1] === '--problems'));
  const ids = (): string[] =>
    catalogue()
      .all()
      .map(({ id }) => id);
  const option = valued(before.at(-1));
  if (option?.long === '--topic')
    return [...new Set((await listProblems(catalogue())).problems.map(({ topic }) => topic))];
  if (option) return option.long === '--problem' ? ids() : (option.argChoices ?? []);
  if (last.startsWith('-'))
    return [...command.options.flatMap(({ long, hidden }) => (long && !hidden ? long : [])), '--help'];
  if (command.commands.length > 0) return command.commands.map((it) => it.name());
  const given = before.filter((word, i) => !word.startsWith('-') && !valued(before[i - 1])).length;
  const { registeredArguments: all } = command;
  const argument = all[given] ?? all.find(({ variadic }) => variadic);
  return argument?.name() === 'id' && command.name() !== 'new' ? ids() : (argument?.argChoices ?? []);
}
