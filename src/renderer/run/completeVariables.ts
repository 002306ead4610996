import { variableChoices } from '../../analysis/operations/variableChoices';
import { tryParseDocument, operationNamed } from '../../analysis/operations/documents';
import type { Lookup } from '../../schema/listedType';
import type { Draft } from '../../state/run/drafts';
import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { getLocation } from 'jsonc-parser';

/** Completes the names of variables and input fields, and enum values. */
export function completeVariables(
  context: CompletionContext,
  { query, operationName }: Draft,
  lookup: Lookup,
): CompletionResult | null {
  const document = tryParseDocument(query);
  const operation = document && operationNamed(document, operationName);
  const typed = context.matchBefore(/"?\w*/);
  const text = context.state.doc.toString();
  // After a closing quote, there is nothing to complete.
  if (!operation || !typed || (typed.text === '' && !context.explicit) || !/[{[,:]\s*$/.test(text.slice(0, typed.from)))
    return null;

  const { path, isAtPropertyKey } = getLocation(`${text.slice(0, typed.from)}"x"`, typed.from + 1);
  const isQuoted = typed.text.startsWith('"');
  const rest = /^\w*"/.exec(text.slice(context.pos))?.[0].length ?? 0;
  const hasColon = /^\s*:/.test(text.slice(context.pos + rest));
  return {
    from: typed.from + Number(isQuoted),
    options: variableChoices(operation, lookup, path, isAtPropertyKey).map(({ label, detail, description }) => ({
      label,
      detail,
      info: description,
      apply(view) {
        const insert = `"${label}"${isAtPropertyKey && !hasColon ? ': ' : ''}`;
        view.dispatch({
          changes: { from: typed.from, to: context.pos + (isQuoted ? rest : 0), insert },
          selection: { anchor: typed.from + insert.length },
        });
      },
    })),
  };
}
