import { visit, type ASTNode } from 'graphql';
import { applyEdits, locationOf, replaceTokens, type TextEdit } from '../operations/textEdits';
import { showHoles, type Unit } from './documents';

/** The text of an operation and its fragments, less the directives and fields that are the client's. */
export function runnableText(units: readonly Unit[], clientNodes: ReadonlySet<ASTNode>): string {
  const texts = units.map(({ node, document: { text } }) => {
    const edits: TextEdit[] = [];
    visit(node, {
      enter: (inner) =>
        (inner.kind === 'Directive' || inner.kind === 'Field') &&
        clientNodes.has(inner) &&
        edits.push(replaceTokens(text, locationOf(inner)))
          ? false
          : undefined,
    });
    const { start, end } = locationOf(node);
    const own = applyEdits(text.slice(0, end), edits).slice(start);
    const indent = /\n([ \t]*)\}$/.exec(own)?.[1] ?? '';
    return showHoles(own).replaceAll(`\n${indent}`, '\n');
  });
  return `${[...new Set(texts)].join('\n\n')}\n`;
}
