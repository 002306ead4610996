import { existsSync } from 'node:fs';

/** Each half loads alone, so a check in CI does not wait for the code of a web server. */
export async function runCommand(args: string[]): Promise<void> {
  if (isSubcommand(args)) await (await import('./ci/runSubcommand')).runSubcommand(args);
  else await (await import('./runServer')).runServer(args);
}

/** A file or a folder with a subcommand's name opens, unless an option shows that the subcommand is meant. */
function isSubcommand(args: readonly string[]): boolean {
  const [first = ''] = args;
  return (
    /^(?:print|diff|check)$/.test(first) &&
    (!existsSync(first) || args.some((one) => /^(?:-|--(?:json|schema|operations|sort|topic)\b.*)$/.test(one)))
  );
}
