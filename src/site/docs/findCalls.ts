import type { Token } from 'markdown-it';
import { addTo } from '../../common/data/addTo';
import { OPERATION_FILE, type Call, type Text } from './checkCalls';
import { kindOfBlock } from './guides/codeBlocks';
import type { DocsFolder } from './DocsFolder';
import type { GuideSource } from './guides/readGuide';

const JSON_FILE = /\.(variables|response)\.json$/i;

/** The operations in `examples/`, each with the variables and the response that lie beside it. */
export function callsInExamples(folder: DocsFolder): Call[] {
  const files = folder.files.filter((file) => /^examples\//i.test(folder.nameOf(file)));
  const read = (file: string): Text => ({ file, line: 1, text: folder.text(file) });
  const calls: Call[] = files.filter((file) => OPERATION_FILE.test(file)).map(read);
  const byStem = new Map<string, Call[]>();
  for (const call of calls) addTo(byStem, call.file.replace(OPERATION_FILE, ''), call);
  for (const file of files.filter((one) => /\.json$/i.test(one))) {
    const part = JSON_FILE.exec(file)?.[1]?.toLowerCase() as 'variables' | 'response' | undefined;
    const beside = byStem.get(file.replace(JSON_FILE, ''));
    if (beside && part) for (const call of beside) call[part] = read(file);
    else
      folder.warn(
        { file, line: 1 },
        'It is not used. Beside NAME.graphql, it must be NAME.variables.json or NAME.response.json.',
      );
  }
  return calls;
}

/** The blocks of a guide that hold operations. A block that is marked as variables or as a response goes with the one before it. */
export function callsInGuide(folder: DocsFolder, { tokens, spotOf }: GuideSource): Map<Token, Call> {
  const calls = new Map<Token, Call>();
  let last: Call | 'partial' | undefined;
  for (const token of tokens) {
    const kind = kindOfBlock(token);
    const block = { ...spotOf((token.map?.[0] ?? 0) + 1), text: token.content };
    if (kind === 'operation' || kind === 'fragments') calls.set(token, block);
    if (kind === 'operation') last = block;
    if (kind === 'partial') last = kind;
    if ((kind !== 'variables' && kind !== 'response') || last === 'partial') continue;
    if (last === undefined) {
      folder.fault(block, 'No operation comes before it. Put it after its graphql block.');
      continue;
    }
    // A second one shows another case of the same operation.
    if (last[kind] !== undefined) calls.set(token, (last = { file: last.file, line: last.line, text: last.text }));
    last[kind] = block;
  }
  return calls;
}
