import { parse, type Command, type Word, type WordPart } from 'unbash';
import { shorten } from '../../common/text/wording';
import { unreadableCommand } from './unreadableCommand';

/** A word after the shell has read it. */
export interface Argument {
  readonly value: string;
  /** A variable or a substitution in it whose value the text does not give. */
  readonly unknown?: string;
}

/** The simple commands of a text for bash or cmd, each as its words. Redirections and comments are left out. */
export function shellCommands(text: string): Argument[][] {
  const bash = asBash(text);
  const script = parse(bash);
  if (script.errors?.[0] !== undefined)
    throw unreadableCommand(
      'curl',
      `It has a syntax error (${script.errors[0].message}), so it may have been cut off.`,
    );
  const variables = new Map<string, Argument>();
  return simpleCommands(script).map(({ name, prefix, suffix }) => {
    const parts = [...prefix, ...(name ? [name] : []), ...suffix];
    const isCut = name?.value.startsWith('-') || parts.some((part) => /^&\w/.test(bash.slice(part.end, part.end + 2)));
    if (isCut)
      throw unreadableCommand(
        'curl',
        'The shell would end it early: a URL with “&” lacks its quotes, or a line lacks its “\\”.',
      );
    const placeholder = parts.find((part) => part.type === 'Redirect' && bash[part.end] === '>');
    if (placeholder)
      throw unreadableCommand(
        'curl',
        `It holds the placeholder ${shorten(bash.slice(placeholder.pos, placeholder.end + 1), 40)}.`,
      );
    const found = parts.filter((part) => part.type === 'Word').map((word) => expand(word, variables));
    // An assignment before a command's name does not reach that command's own words.
    for (const part of name === undefined || name.value === 'export' ? parts : []) {
      if (part.type === 'Assignment' && part.value?.type === 'Word')
        variables.set(part.name ?? '', expand(part.value, variables));
    }
    return found;
  });
}

function simpleCommands(node: object): Command[] {
  if ('suffix' in node) return [node as Command];
  const { command, commands = command ? [command] : [] } = node as { command?: object; commands?: readonly object[] };
  return commands.flatMap(simpleCommands);
}

function expand(word: Word, variables: ReadonlyMap<string, Argument>): Argument {
  let unknown: string | undefined;
  const valueOf = (part: WordPart): string => {
    if (part.type === 'DoubleQuoted') return part.parts.map(valueOf).join('');
    if ('value' in part) return part.value;
    if (part.type === 'BraceExpansion') return part.text;
    const known = variables.get(/^\$\{?(\w+)\}?$/.exec(part.text)?.[1] ?? '');
    unknown ??= known === undefined ? part.text : known.unknown;
    return known?.value ?? part.text;
  };
  const value = word.parts?.map(valueOf).join('') ?? word.value;
  return { value, unknown: unknown ?? /(?<![\w%])%[A-Z_]{3,}%/.exec(value)?.[0] };
}

function asBash(command: string): string {
  let text = command
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00A0', ' ')
    .replace(/^ *[$%>❯] +(?=curl|export|\w+=)/gm, '');
  if (!/['"]/.test(text)) text = text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
  const isForCmd = / \^"|^curl(?:\.exe)? +\^\s| \^\s+-/im.test(text);
  // A one-line text box turns the line break after a continuation mark into a space, or drops it.
  text = text.replace(text.includes('\n') ? /(?<=\s)[\\^`] *\n/g : /(?<=\s)[\\^`](?:\s+|(?=-))/g, ' ');
  return isForCmd ? text.replace(/\^(.)/gs, '$1').replace(/[$`]/g, '\\$&') : text;
}
