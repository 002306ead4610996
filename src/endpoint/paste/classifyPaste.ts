export type CommandKind = 'curl' | 'fetch' | 'powershell';

/** What kind of request a text is, if it is one. Comments and assignments may come before it. */
export function commandKind(text: string): CommandKind | undefined {
  const start = text
    .slice(0, 100_000)
    .replace(/^(?:\s*(?:#|\/\/ |(?:export )?\w+=(?:\$\(|(?!.*\bcurl\s))).*\n)*/, '')
    .trimStart();
  if (
    /^(?:[$%>❯] +|sudo |(?:export|cd) [^&;\n]*(?:&&|;) *|(?:\/\w+)+\/|\w+=\S*;? +|(?:echo|cat|printf) [^|]*\|\s*)*curl(?:\.exe)?\s/i.test(
      start,
    )
  )
    return 'curl';
  if (/^(?:(?:const|let|var) \w+ = )?(?:await )?fetch\(/.test(start)) return 'fetch';
  return /^(?:\$\w+ ?=[^]*?)?\b(?:Invoke-(?:WebRequest|RestMethod)|iwr|irm)\s/i.test(start) ? 'powershell' : undefined;
}

export function isSchemaText(text: string): boolean {
  const start = text.slice(0, 100_000);
  return (
    commandKind(start) === undefined &&
    /^\s*(?:\{|\[\s*\{|HTTP\/\d)|"__[sS]chema\\*"|"errors"|(?:^|\s)(?:(?:type|interface|input|enum)\s\w+[^{\n]{0,200}\s?\{|(?:scalar|union) \w|schema\s*[@{]|directive @)/.test(
      start,
    )
  );
}

/** What follows the curl fallback command, in a text that holds both. Its last line is the one with the body. */
export function outputAfterCommand(text: string): string | undefined {
  const end = /^.*--data-(?:raw .*IntrospectionQuery|binary '@-').*\n(?=\s*\S)/m.exec(text.slice(0, 20_000));
  return end === null || !text.slice(0, end.index).includes('%{http_code}')
    ? undefined
    : text.slice(end.index + end[0].length);
}
