import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf, ProblemError } from '../common/errors/problem';
import { ArgumentError, describeError, logDoubts, writeOutput, type Outcome } from './ci/output';
import { CHECK_HELP, DIFF_HELP, PRINT_HELP, SEARCH_HELP, SERVE_HELP, SHOW_HELP } from './help';

const FLAG = { type: 'boolean' } as const;
const TEXT = { type: 'string' } as const;
const LIST = { type: 'string', multiple: true } as const;

const REQUEST = { header: { ...LIST, short: 'H' }, timeout: TEXT, 'allow-incomplete': FLAG } as const;
const REPORT = { ...REQUEST, exclude: LIST, format: TEXT, json: FLAG } as const;

const EXIT_CODES = { pass: 0, fail: 1, unknown: 2 } as const;

type Options = NonNullable<ParseArgsConfig['options']>;
type Values<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>['values'];
type Command = (args: string[]) => Promise<Outcome>;

function defineCommand<T extends Options>(
  help: string,
  options: T,
  run: (operands: string[], values: Values<T>) => Promise<Outcome>,
): Command {
  return async (args) => {
    if (args.includes('--help') || args.includes('-h')) return { text: `${help}\n` };
    const { positionals, values, tokens } = parseArgs({ args, options, allowPositionals: true, tokens: true });
    // Node would keep the last, and a gate would check less than it was told to.
    const single = tokens.flatMap((one) =>
      one.kind === 'option' && one.value !== undefined && !options[one.name]?.multiple ? one.name : [],
    );
    const repeated = single.find((name, index) => single.indexOf(name) < index);
    if (repeated !== undefined) throw new ArgumentError(`--${repeated} can be given only once.`);
    return run(positionals, values);
  };
}

/** Each command's code loads alone, so that a check in CI does not wait for a web server's. */
const SUBCOMMANDS = new Map<string, Command>([
  [
    'print',
    defineCommand(
      PRINT_HELP,
      {
        ...REQUEST,
        sort: FLAG,
        topic: LIST,
        slice: LIST,
        depth: TEXT,
        'no-descriptions': FLAG,
        'no-deprecated': FLAG,
        as: TEXT,
        hide: LIST,
        show: LIST,
      },
      async (...given) => (await import('./ci/printCommand')).printCommand(...given),
    ),
  ],
  [
    'show',
    defineCommand(SHOW_HELP, { ...REQUEST, topic: LIST }, async (...given) =>
      (await import('./ci/lookUpCommands')).showCommand(...given),
    ),
  ],
  [
    'search',
    defineCommand(SEARCH_HELP, { ...REQUEST, json: FLAG }, async (...given) =>
      (await import('./ci/lookUpCommands')).searchCommand(...given),
    ),
  ],
  [
    'diff',
    defineCommand(
      DIFF_HELP,
      {
        ...REPORT,
        'fail-on': LIST,
        'require-deprecation': FLAG,
        accept: LIST,
        operations: TEXT,
        'old-header': LIST,
        'new-header': LIST,
      },
      async (...given) => (await import('./ci/diffCommand')).diffCommand(...given),
    ),
  ],
  [
    'check',
    defineCommand(CHECK_HELP, { ...REPORT, 'fail-on': TEXT, schema: TEXT }, async (...given) =>
      (await import('./ci/checkCommand')).checkCommand(...given),
    ),
  ],
]);

const SERVE = defineCommand(
  SERVE_HELP,
  {
    port: { ...TEXT, short: 'p' },
    out: { ...TEXT, short: 'o' },
    title: { ...TEXT, short: 't' },
    as: TEXT,
    url: TEXT,
    intro: TEXT,
    docs: TEXT,
    endpoint: TEXT,
    hide: LIST,
    show: LIST,
    'allow-incomplete': FLAG,
    version: { ...FLAG, short: 'v' },
  },
  async (...given) => (await import('./runServer')).runServer(...given),
);

export async function runCommand(args: string[]): Promise<void> {
  const subcommand = SUBCOMMANDS.get(args[0] ?? '');
  try {
    const { text, verdict = 'pass', doubts = [] } = await (subcommand ? subcommand(args.slice(1)) : SERVE(args));
    await writeOutput(text);
    logDoubts(doubts);
    process.exitCode = EXIT_CODES[verdict];
  } catch (error) {
    const { code, advice } =
      error instanceof ProblemError ? error.problem : { code: (error as NodeJS.ErrnoException).code };
    const isUsage =
      error instanceof ArgumentError ||
      String(code).startsWith('ERR_PARSE_ARGS') ||
      (code === 'INVALID_ARGUMENT' && !advice);
    const help = `See schemascope ${subcommand ? `${args[0]} ` : ''}--help.`;
    console.error(
      describeError(
        isUsage ? new Error(`${messageOf(error).replace(/\.?(?: To specify a pos.*)?$/s, '.')} ${help}`) : error,
      ),
    );
    process.exitCode = subcommand || isUsage || code === 'INCOMPLETE_SCHEMA' || code === 'UNKNOWN_MARKS' ? 2 : 1;
  }
}
