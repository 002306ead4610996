import { printable, type Outcome } from './output';
import { ProblemError, messageOf } from '../../common/errors/problem';
import { HELP } from '../help';
import { parseArgs } from 'node:util';

const FLAG = { type: 'boolean' } as const;
const TEXT = { type: 'string' } as const;
const LIST = { type: 'string', multiple: true } as const;

/** `print`, `diff` and `check`. They read local files, and never call an endpoint. */
export async function runSubcommand([name, ...args]: readonly string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return console.log(HELP);
  // A reader such as `head` may leave early.
  process.stdout.on('error', () => undefined);
  try {
    const { text, hasFailed } = await run(name, args);
    process.stdout.write(text);
    process.exitCode = hasFailed ? 1 : 0;
  } catch (error) {
    const { title, quote, advice } =
      error instanceof ProblemError
        ? error.problem
        : { title: `${messageOf(error).split(/\.(?:\s|$)/)[0]}.`, quote: undefined, advice: 'See schemascope --help.' };
    console.error(printable([`schemascope: ${title}`, quote, advice].filter(Boolean).join('\n')));
    process.exitCode = 2;
  }
}

async function run(name: string | undefined, args: string[]): Promise<Outcome> {
  if (name === 'print') {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { sort: FLAG, topic: TEXT, as: TEXT },
    });
    if (positionals.length === 0) throw new Error('print needs a schema file or a folder.');
    return (await import('./printCommand')).printCommand(positionals, values);
  }
  if (name === 'diff') {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { operations: TEXT, exclude: LIST, json: FLAG },
    });
    const [before, after, extra] = positionals;
    if (before === undefined || after === undefined || extra !== undefined)
      throw new Error('diff needs two sources: the old and the new.');
    if (before === '-' && after === '-') throw new Error('Only one source can be standard input.');
    return (await import('./diffCommand')).diffCommand(before, after, values);
  }
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { schema: TEXT, exclude: LIST, json: FLAG },
  });
  if (positionals[0] === undefined || positionals.length > 1) throw new Error('check needs one folder of operations.');
  return (await import('./checkCommand')).checkCommand(positionals[0], values);
}
