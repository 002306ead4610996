export function isCurl(text: string): boolean {
  return /^\s*(?:\$\s+)?curl(?:\.exe)?\s/i.test(text);
}

export function isSchemaText(text: string): boolean {
  const start = text.slice(0, 100_000);
  return (
    !isCurl(start) &&
    /^\s*(?:\{|\[\s*\{|HTTP\/\d)|(?:^|\s)(?:(?:type|interface|input|enum) \w+[^{\n]{0,200}\{|(?:scalar|union) \w|schema\s*[@{]|directive @)/.test(
      start,
    )
  );
}
