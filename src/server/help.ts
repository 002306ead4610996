/** A browser's storage belongs to one port, so the default never changes. */
export const DEFAULT_PORT = 4477;

export const HELP = `Usage: schemascope [endpoint] [--port N]
       schemascope <files | folder> [--port N]
       schemascope <endpoint | files | folder> --out DIR [--title T] [--as FORM]
       schemascope print SOURCE… [--sort] [--topic NAME]
       schemascope diff OLD NEW [--operations FOLDER] [--json]
       schemascope check [--schema SOURCE] FOLDER [--json]

Serves Schemascope on this machine only, and prints its address. Or writes it as a static folder.

  endpoint         A GraphQL URL to open. Your browser asks it, not this command. With --out it may be a path: /graphql.
  files, folder    Schema files or a project to show. Refresh and Watch follow your edits.
  -p, --port N     Default: ${DEFAULT_PORT}. Stored schemas belong to one port. 0 takes any free one.
  -o, --out DIR    Write a static folder that opens this source and no other.
  -t, --title T    The page's title.
  --as FORM        supergraph or subgraph publishes one whole. By default it is published as clients see it: api.
  -h, --help       Print this text.
  -v, --version    Print the version.

For CI. A source is a schema file, a project's folder, or - for standard input. Unreadable input exits with 2.

  print            Write the canonical SDL, or that of one topic.
  diff             List graded changes. Exit with 1 on a breaking one, or with --operations if it affects one.
  check            Check the operations in a folder. Exit with 1 on an invalid one.`;
