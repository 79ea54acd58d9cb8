import jsTokens from 'js-tokens';
import { messageOf } from '../../errors';
import { parseSource, withinCompileLimits } from '../../source/syntax-tree';
import type { Run } from './token';
import { treeTokens } from './tree-tokens';

const KEYWORDS = /^(if|else|for|while|do|of|in|return|break|continue|switch|case|new|throw|class|this)$/;
const UNCOUNTED = /^([;{}]|let|var|const|export|default)$/;

/** A source's tokens. One that does not parse has a `fault`, and tokens that match only those of others like it. */
export function tokenize(source: string): { runs: Run[]; fault?: string } {
  try {
    const program = parseSource(source);
    return { runs: withinCompileLimits(null, () => treeTokens(program, source)) };
  } catch (error) {
    return { runs: wordRuns(source), fault: messageOf(error).replace(/\.$/, '') };
  }
}

function wordRuns(source: string): Run[] {
  try {
    return [withinCompileLimits(null, () => words(source))];
  } catch {
    // The file is named for its fault already.
    return [];
  }
}

function words(source: string): Run {
  const run: Run = [];
  let end = 0;
  for (const { type, value } of jsTokens(source)) {
    end += value.length;
    if (/Comment|WhiteSpace|LineTerminator/.test(type) || UNCOUNTED.test(value)) continue;
    const isKept = /Punctuator|Numeric/.test(type) || KEYWORDS.test(value);
    run.push({ text: isKept ? value : type, start: end - value.length, end });
  }
  return run;
}
