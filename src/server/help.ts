/** A browser's storage belongs to one port, so the default never changes. */
export const DEFAULT_PORT = 4477;

export const DEFAULT_TIMEOUT_SECONDS = 60;

export const SERVE_HELP = `Usage: schemascope [endpoint] [--port N]
       schemascope <files | folder> [--port N]
       schemascope <endpoint | files | folder | -> --out DIR [options]
       schemascope print | search | show | diff | check …

Serves Schemascope on this machine only, and prints its address. Or writes it as a static folder.

  endpoint         A GraphQL URL to open. Your browser asks it, not this command. With --out it may be a path: /graphql.
  files, folder    Schema files or a project to show. Refresh and Watch follow your edits.
  -                With --out, the schema on standard input: schemascope print URL | schemascope - --out DIR
  -p, --port N     Default: ${DEFAULT_PORT}. Stored schemas belong to one port. 0 takes any free one.
  -o, --out DIR    Write a static folder that opens this source and no other.
  -t, --title T    The page's title.
  -h, --help       Print this text.
  -v, --version    Print the version.

With a schema, --out writes a page for each topic, operation and type.

  --url URL        Where the site will be. It adds canonical links and sitemap.xml.
  --docs FOLDER    Guides in Markdown, examples/ and site.yml. They are checked against the schema, and a fault stops the build.
  --intro FILE     Markdown for the top of the overview, in place of the folder's index.md.
  --endpoint URL   Lets readers run operations there, with their own headers.
  --hide NAME      Leave out what has this @directive, or this coordinate, and what only it reaches. It can be repeated.
  --show NAME      Publish this @directive of the server's own, with its arguments. It can be repeated.
  --as FORM        supergraph or subgraph publishes one whole. By default it is published as clients see it: api.
  --allow-incomplete
                   Publish a schema although a part of it is missing or in doubt.

For a shell and for CI. Each has its own --help.

  print            Write the canonical SDL.
  search           Find operations, types and fields by your own words.
  show             Write an operation, a field, a type or a topic as Markdown.
  diff             List graded changes, and the operations that they affect.
  check            Check the operations in a folder.`;

const SOURCES = `A source is a schema file, a folder, a URL, git:REV:PATH for a file or a folder at a revision, or - for standard input.
Input that is unreadable or incomplete exits with 2.

  --allow-incomplete   Go by what could be read of a schema, where a part of it is missing or in doubt.
  -H, --header "N: V"  A header for the URL. It can be repeated.
  --timeout SECONDS    How long a URL may take in all. Default: ${DEFAULT_TIMEOUT_SECONDS}.`;
const REPORT_OPTIONS = `  --exclude GLOB       Leave files out. It can be repeated.
  --format FORMAT      text, json, github (annotations) or markdown (a comment or a job summary).
  --json               The same as --format json.`;

export const PRINT_HELP = `Usage: schemascope print SOURCE… [options]

Writes the canonical SDL. Repairs are noted on standard error.

  --sort               Sort it from A to Z.
  --slice A,B          Only these types and fields, such as Repository.issues, with what they need.
  --topic NAME         Only this topic's operations, with what they need. It can be repeated.
  --depth N            How many steps to follow. By default 2 for a topic, and all for a slice.
  --no-descriptions    Leave out descriptions.
  --no-deprecated      Leave out what is deprecated.
  --as api             Only what introspection would tell a client, as --out publishes it.
  --hide, --show NAME  With --as api, as for --out.

${SOURCES}`;

export const SEARCH_HELP = `Usage: schemascope search SOURCE WORDS… [options]

Lists the best ten results, a line each: the coordinate, its type, and the start of its description.
Narrow them with returns:User, takes:ID or directive:deprecated.

  --json               Write { results }.

${SOURCES}`;

export const SHOW_HELP = `Usage: schemascope show SOURCE COORDINATE… [options]

Writes the page of an operation, a field or a type as Markdown, such as that of Mutation.createIssue or Issue.
An unknown name exits with 2, and the nearest names are listed.

  --topic NAME         The page of this topic. It can be repeated.

${SOURCES}`;

export const DIFF_HELP = `Usage: schemascope diff OLD NEW [options]

Lists the changes between two sources, and exits with 1 on a breaking one.

  --operations FOLDER  Fail only if a change breaks an operation in this folder, or may.
  --require-deprecation
                       Fail on every breaking change, but the removal of what was deprecated and no operation names.
  --accept FILE        Let the changes in this file pass. A failing report prints the lines for it.
  --fail-on WHAT       Also fail on what is dangerous, or on advice. It can be repeated.
${REPORT_OPTIONS}

${SOURCES}
  --old-header, --new-header
                       A header for one side. With URLs on two origins, use these.`;

export const CHECK_HELP = `Usage: schemascope check FOLDER | FILE [options]

Checks the operations in a folder, and exits with 1 on an invalid one. It lists each file that it skipped, and why,
and the deprecations that they do not use.

  --schema SOURCE      By default, the schema that a config names, or else the folder's only one.
  --fail-on deprecated Fail on naming what is deprecated too.
${REPORT_OPTIONS}

${SOURCES}`;
