import type TypeScript from 'typescript';
import type { Project } from './project';
import type { Answers, Question, Span } from './protocol';

const MAX_ERRORS = 100;
/** TypeScript's codes for an import that it cannot find: with names, and for its effects alone. */
const MISSING_MODULE = [2307, 2882];

type Answerers = { [Kind in keyof Answers]: (question: Question) => Answers[Kind] };

function spanOf({ start = 0, length = 0 }: { start?: number; length?: number }): Span {
  return { from: start, to: start + length };
}

/** Each kind of question, answered about the project's source as it is now. */
export function answerers(ts: typeof TypeScript, project: Project): Answerers {
  const { service } = project;
  const words = ts.displayPartsToString;
  return {
    errors({ source: { text, style } }) {
      // The files beside a test file stay on the server, so what is imported from them has no type.
      const isProblemsOwn = ({ code, start = 0 }: TypeScript.Diagnostic): boolean =>
        style === 'spec' && MISSING_MODULE.includes(code) && text[start + 1] === '.';
      return [...service.getSyntacticDiagnostics(project.path), ...service.getSemanticDiagnostics(project.path)]
        .filter((fault) => fault.category === ts.DiagnosticCategory.Error && !isProblemsOwn(fault))
        .slice(0, MAX_ERRORS)
        .map((fault) => ({ ...spanOf(fault), message: ts.flattenDiagnosticMessageText(fault.messageText, '\n') }));
    },
    completions: ({ at }) =>
      (service.getCompletionsAtPosition(project.path, at, {})?.entries ?? [])
        // In JavaScript, every word of the file is offered as a "warning".
        .filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
        .map(({ name, kind, sortText }) => ({ name, kind, rank: Number.parseInt(sortText, 10) || 99 })),
    completionDetail({ at, name }) {
      const found = service.getCompletionEntryDetails(project.path, at, name, {}, undefined, {}, undefined);
      if (!found || found.kind === ts.ScriptElementKind.keyword) return null;
      return { code: words(found.displayParts), documentation: words(found.documentation) };
    },
    hover({ at }) {
      const found = service.getQuickInfoAtPosition(project.path, at);
      if (!found?.displayParts?.length) return null;
      return { ...spanOf(found.textSpan), code: words(found.displayParts), documentation: words(found.documentation) };
    },
    signature({ at }) {
      const help = service.getSignatureHelpItems(project.path, at, {});
      if (!help) return null;
      const item = help.items[help.selectedItemIndex];
      const index = item.isVariadic ? Math.min(help.argumentIndex, item.parameters.length - 1) : help.argumentIndex;
      const all = item.parameters.map(({ displayParts }) => words(displayParts));
      const comma = words(item.separatorDisplayParts);
      return {
        before:
          words(item.prefixDisplayParts) +
          all
            .slice(0, index + 1)
            .fill('', index)
            .join(comma),
        parameter: all[index] ?? '',
        after: ['', ...all.slice(index + 1)].join(comma) + words(item.suffixDisplayParts),
        documentation: words(item.parameters[index]?.documentation) || words(item.documentation),
      };
    },
    format: () =>
      service
        .getFormattingEditsForDocument(project.path, {
          ...ts.getDefaultFormatCodeSettings('\n'),
          indentSize: 2,
          tabSize: 2,
          insertSpaceAfterFunctionKeywordForAnonymousFunctions: true,
        })
        .map(({ span, newText }) => ({ ...spanOf(span), insert: newText })),
  };
}
