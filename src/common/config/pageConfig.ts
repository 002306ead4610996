import * as v from 'valibot';
import { ProblemError } from '../errors/problem';
import { withoutCredentials } from '../sources/urlKeys';
import { listInWords } from '../text/wording';
import { VIEWS } from './views';

const ByName = v.array(v.tuple([v.string(), v.string()]));

const Pages = v.strictObject({
  /** This page's own file, from the site's root. */
  file: v.string(),
  /** The root types and the namespaces, whose fields have pages of their own. */
  roots: v.array(v.string()),
  topics: ByName,
  /** The coordinates whose usual file is too long, or differs only in case from another's. */
  renamed: ByName,
  /** The file of each guide, by its title. */
  guides: ByName,
  /** The file that holds the guides and the examples. */
  docs: v.optional(v.string()),
  logo: v.optional(v.string()),
  /** The URLs in the banner. */
  links: v.optional(ByName),
  /** The headers that a call needs, each with a placeholder for its value. They are shown, and never sent. */
  headers: v.optional(ByName),
});
export type Pages = v.InferOutput<typeof Pages>;

/** What a host puts into the page. docs/hosting.md describes each option. */
const PageConfig = v.strictObject({
  endpoint: v.optional(
    v.pipe(
      v.string(),
      v.check((url) => isUrl(url, /^https?:$/)),
    ),
  ),
  /** URLs of schema files. */
  files: v.optional(v.pipe(v.array(v.string()), v.nonEmpty())),
  subscriptionUrl: v.optional(
    v.pipe(
      v.string(),
      v.check((url) => isUrl(url, /^(?:http|ws)s?:$/)),
    ),
  ),
  title: v.optional(v.string()),
  views: v.optional(v.pipe(v.array(v.picklist(VIEWS)), v.nonEmpty())),
  theme: v.optional(v.picklist(['system', 'light', 'dark'])),
  headers: v.optional(
    v.pipe(
      v.record(v.string(), v.string()),
      v.check((headers) => areHeaders(headers)),
    ),
  ),
  csrf: v.optional(
    v.strictObject({
      header: v.pipe(
        v.string(),
        v.check((name) => areHeaders({ [name]: '' })),
      ),
      cookie: v.pipe(v.string(), v.nonEmpty()),
    }),
  ),
  /** Set by the command for local files. It names their history, and leaves the page free to open other sources. */
  project: v.optional(v.string()),
  /** Set by `--out` in each page of a published site. */
  pages: v.optional(Pages),
});
export type PageConfig = v.InferOutput<typeof PageConfig>;

const EXPECTED: Readonly<Record<string, string>> = {
  endpoint: 'an http(s) URL without a password or a key, which may be relative',
  files: 'a list of files',
  subscriptionUrl: 'a ws(s) or http(s) URL without a password or a key, which may be relative',
  title: 'text',
  views: `a list of: ${VIEWS.join(', ')}`,
  theme: 'system, light or dark',
  headers: 'an object of names and values that a browser can send',
  csrf: '{ header, cookie }, both names',
};

/** Fails with a `ProblemError` that names the wrong option. */
export function checkPageConfig(given: unknown): PageConfig {
  const refuse = (title: string): ProblemError =>
    new ProblemError({ title, advice: `The options are ${listInWords(Object.keys(EXPECTED))}.` });
  const parsed = v.safeParse(PageConfig, given);
  if (!parsed.success || Array.isArray(given)) {
    const name = parsed.issues?.[0].path?.[0].key;
    if (typeof name !== 'string') throw refuse('Schemascope’s configuration is not a JSON object.');
    throw refuse(
      Object.hasOwn(EXPECTED, name)
        ? `The option “${name}” must be ${EXPECTED[name]}.`
        : `There is no option “${name}”.`,
    );
  }
  const { endpoint, files, views } = parsed.output;
  const forEndpoint = (['headers', 'csrf', 'subscriptionUrl'] as const).find(
    (name) => parsed.output[name] !== undefined,
  );
  if (endpoint === undefined && forEndpoint !== undefined)
    throw refuse(`The option “${forEndpoint}” needs “endpoint”.`);
  if (endpoint === undefined && files !== undefined && views?.includes('run'))
    throw refuse('The option “views” can hold “run” only with “endpoint”.');
  return parsed.output;
}

function isUrl(text: string, protocols: RegExp): boolean {
  const url = text !== '' && URL.canParse(text, 'http://host/') ? new URL(text, 'http://host/') : undefined;
  return url !== undefined && protocols.test(url.protocol) && withoutCredentials(url.href) === url.href;
}

function areHeaders(headers: Record<string, string>): boolean {
  try {
    // A name such as `?api_key` stands for a parameter of the URL.
    const named = Object.entries(headers).map(([name, value]): [string, string] => [name.replace(/^\?/, ''), value]);
    return ![...new Headers(named).keys()].some((name) => /^(?:\d+|cookie|host|origin)$/.test(name));
  } catch {
    return false;
  }
}
