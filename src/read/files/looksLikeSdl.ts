const DEFINITION =
  /^[^\S\r\n]{0,80}(?:extend )?(?:schema\s{0,80}[@{]|(?:type|interface|union|enum|input) +\w+\s{0,80}(?:[{@=]|implements)|scalar +\w+ *(?:@|$)|directive +@)/m;

/** Whether some line starts like a definition, in a text that is no web page. */
export function looksLikeSdl(text: string): boolean {
  return !/^\s*</.test(text) && DEFINITION.test(text.replaceAll('" ', '"\n'));
}
