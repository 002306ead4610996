import { createStore } from 'zustand/vanilla';
import { once } from '../../common/async/once';
import { ProblemError, type Problem } from '../../common/errors/problem';
import { DEMO, isLive, type SourceId } from '../../common/sources/source';
import { withoutCredentials } from '../../common/sources/urlKeys';
import { createDemoFetch, DEMO_URL } from '../../demo/demoFetch';
import type { Fetch } from '../../endpoint/http/exchange';
import type { RequestOptions } from '../../endpoint/http/graphqlRequest';
import { keysAsHeaders, mergeHeaders, splitHeaders, type Credentials, type Header } from '../../endpoint/http/headers';
import type { IntrospectionOptions } from '../../endpoint/introspection/introspectionOptions';
import { tryParseEndpoint, type Endpoint } from '../../endpoint/paste/parseEndpoint';
import { subscriptionUrl, TRANSPORTS, type SubscriptionTransport } from '../../endpoint/subscriptions/subscription';
import type { App } from '../createApp';
import { targetKey } from '../credentials/credentials';
import {
  changedHeaders,
  NO_CREDENTIALS,
  validHeaders,
  withHeaders,
  type CredentialSettings,
} from '../credentials/settings';
import type { ReadonlyStore } from '../ReadonlyStore';
import type { DraftEditor } from './draftEditor';

/** The boxes as they were last committed. Text that is no URL stays here, and is never stored. */
export interface DestinationState {
  readonly sendTo: string;
  readonly subscriptionUrl: string;
  /** Headers for “Send to” that are typed, and not in use yet. */
  readonly typedHeaders?: string;
  readonly showsHeaders?: boolean;
  /** The chosen transport, which is absent for "Automatic". */
  readonly transport?: SubscriptionTransport;
}

/** The server that operations go to. */
export interface Target {
  readonly endpoint: string;
  readonly options: RequestOptions;
  readonly credentials: Credentials;
  readonly fetch: Fetch;
}

/** Where a subscription goes. */
export interface Channel {
  /** In the order to try them. */
  readonly transports: readonly SubscriptionTransport[];
  readonly url: string;
  readonly credentials: Credentials;
  readonly payload: string;
  /** Whether a password was typed into the subscription URL. */
  readonly hasPassword: boolean;
}

/** Where this tab sends operations. Other tabs never change it, so staging cannot turn into production. */
export interface Destination {
  readonly store: ReadonlyStore<DestinationState>;
  /** A file, also one that was published at a URL, does not say where its server is. */
  readonly needsEndpoint: () => boolean;
  readonly endpoint: () => string | undefined;
  readonly settings: () => CredentialSettings;
  /** `target` and `channel` fail with a `ProblemError` while a box holds something that cannot be sent. */
  readonly target: () => Target;
  readonly channel: () => Channel;
  readonly commitSendTo: (text: string) => void;
  /** Takes the URL and the headers of a pasted command. */
  readonly fillSendTo: (command: Endpoint) => void;
  readonly commitSubscriptionUrl: (text: string) => void;
  readonly commitPayload: (text: string) => void;
  readonly chooseTransport: (transport: SubscriptionTransport | undefined) => void;
  /** Typed headers wait for `applyHeaders`, and until then follow “Send to” while they show. */
  readonly editSettings: (change: Partial<CredentialSettings>) => void;
  readonly applyHeaders: () => void;
  readonly showHeaders: (isShown: boolean) => void;
}

export function createDestination(
  { credentials, knownOptions, platform, site, source: { store: schemas } }: App,
  source: SourceId,
  draft: DraftEditor,
): Destination {
  const saved = draft.store.getState();
  const store = createStore<DestinationState>(() => ({
    sendTo: saved.endpoint ?? '',
    subscriptionUrl: saved.subscriptionUrl ?? site.subscriptionUrl ?? '',
    transport: saved.transport,
  }));
  const passwordKey = (url: string): string => targetKey(source, `subscription ${url}`);
  const demoFetch = once(createDemoFetch);

  const optionsFor = (url: string): IntrospectionOptions | undefined =>
    url === source ? schemas.getState().current?.state.options : knownOptions.get(url);

  const needsEndpoint = (): boolean =>
    site.endpoint === undefined && (!isLive(source) || optionsFor(source)?.method === 'FILE');
  const endpoint = (): string | undefined =>
    source === DEMO
      ? DEMO_URL
      : needsEndpoint()
        ? tryParseEndpoint(store.getState().sendTo)?.url
        : (site.endpoint ?? source);

  /** The key of the credentials for a URL. A URL under “Send to” that is also a stored source uses that source's headers. */
  function keyOf(url: string): string {
    if (!needsEndpoint()) return site.endpoint ?? source;
    const own = targetKey(source, url);
    return credentials.get(own) === undefined && credentials.get(url) !== undefined ? url : own;
  }
  const settings = (): CredentialSettings => credentials.get(keyOf(endpoint() ?? '')) ?? NO_CREDENTIALS;

  function target(): Target {
    const url = endpoint();
    if (url === undefined)
      throw new ProblemError(store.getState().sendTo === '' ? NO_ENDPOINT : notUrl('“Send to”', 'https://'));
    const sent = site.credentialsFor(url, settings());
    const known = optionsFor(url);
    // Headers and keys follow a redirect only within the endpoint's origin.
    const mayFollow =
      known?.finalUrl &&
      (sent.headers.length + (sent.keys?.length ?? 0) === 0 || new URL(known.finalUrl).origin === new URL(url).origin);
    const options = { ...(known ?? { method: 'POST' as const }), ...(mayFollow && { url: known.finalUrl }) };
    const fetch = source === DEMO ? demoFetch() : platform.fetch;
    return {
      endpoint: url,
      options,
      credentials: sent,
      fetch,
    };
  }

  /** The endpoint's headers go along only to its own origin. */
  function channel(): Channel {
    const { endpoint: base, credentials: own } = target();
    const typed = store.getState().subscriptionUrl;
    const url = typed === '' ? base : parseSubscriptionUrl(typed)?.url;
    if (url === undefined) throw new ProblemError(notUrl('The subscription URL', 'wss://'));
    const { origin } = new URL(url);
    const inherited: Credentials = origin === new URL(base).origin ? own : { headers: [], sendsCookies: false };
    const password = credentials.get(passwordKey(typed));
    const { headers, keys } = splitHeaders(
      mergeHeaders(
        [...inherited.headers, ...keysAsHeaders(inherited.keys ?? [])],
        validHeaders(password?.headers ?? ''),
      ),
    );
    const edited = credentials.store.getState().payloads.get(targetKey(source, base));
    const chosen = source === DEMO ? 'sse' : store.getState().transport;
    const found = draft.store.getState().foundTransport;
    const transports = chosen ? [chosen] : [...new Set([found ?? 'websocket', ...TRANSPORTS])];
    return {
      transports,
      url: subscriptionUrl(url, transports[0] ?? 'websocket'),
      credentials: { ...inherited, headers, keys },
      hasPassword: password !== undefined,
      payload: edited?.origin === origin ? edited.text : defaultPayload(headers),
    };
  }

  function commitSendTo(text: string, parsed: Endpoint | undefined = tryParseEndpoint(text)): void {
    if (parsed) credentials.addHeaders(targetKey(source, parsed.url), parsed.headers);
    const sendTo = parsed?.url ?? text.trim();
    // A subscription URL that was set for one server must not outlive the move to another.
    const hasMoved = !['', sendTo].includes(withoutCredentials(store.getState().sendTo));
    const { typedHeaders = '', showsHeaders } = store.getState();
    const changed = showsHeaders && !parsed?.headers.length ? changedHeaders(settings().headers, typedHeaders) : [];
    store.setState({ sendTo, ...(hasMoved && { subscriptionUrl: '' }) });
    if (hasMoved)
      store.setState({ typedHeaders: changed.length === 0 ? undefined : withHeaders(settings(), changed).headers });
    draft.edit({ endpoint: parsed?.url, ...(hasMoved && { subscriptionUrl: undefined }) });
  }

  function commitSubscriptionUrl(text: string): void {
    const parsed = parseSubscriptionUrl(text);
    const url = parsed && subscriptionUrl(parsed.url, /^\s*http/i.test(text) ? 'sse' : 'websocket');
    // No panel shows this password, so it lasts only until the box is next changed.
    credentials.set(passwordKey(store.getState().subscriptionUrl), NO_CREDENTIALS);
    if (parsed && url) credentials.set(passwordKey(url), withHeaders(NO_CREDENTIALS, parsed.headers));
    store.setState({ subscriptionUrl: url ?? text.trim() });
    draft.edit({ subscriptionUrl: url });
  }
  // Stored format 1 allows credentials in these URLs. Committing them again moves those to the tab.
  const { endpoint: sendTo = '', subscriptionUrl: stream = '' } = saved;
  if (withoutCredentials(sendTo) !== sendTo) commitSendTo(sendTo);
  if (withoutCredentials(stream) !== stream) commitSubscriptionUrl(stream);

  return {
    store,
    needsEndpoint,
    endpoint,
    settings,
    target,
    channel,
    commitSendTo: (text) => commitSendTo(text),
    fillSendTo: (command) => commitSendTo(command.url, command),
    commitSubscriptionUrl,
    commitPayload(text) {
      const { origin } = new URL(channel().url.replace(/^ws/, 'http'));
      credentials.setPayload(targetKey(source, target().endpoint), { text, origin });
    },
    chooseTransport(transport) {
      store.setState({ transport });
      draft.edit({ transport });
    },
    editSettings({ headers, ...switches }) {
      if (headers === undefined) credentials.edit(keyOf(endpoint() ?? ''), switches);
      else store.setState({ typedHeaders: headers });
    },
    showHeaders: (showsHeaders) => store.setState({ showsHeaders }),
    applyHeaders() {
      const [url, { typedHeaders: headers }] = [endpoint(), store.getState()];
      if (url === undefined || headers === undefined) return;
      credentials.edit(keyOf(url), { headers });
      store.setState({ typedHeaders: undefined });
    },
  };
}

function parseSubscriptionUrl(text: string): Endpoint | undefined {
  return tryParseEndpoint(text.trim().replace(/^ws(s?):/i, 'http$1:'));
}

/** Apollo reads credentials from the top of the payload, and Hasura from `headers`. */
function defaultPayload(list: readonly Header[]): string {
  const headers = Object.fromEntries(list);
  return JSON.stringify(list.length === 0 ? {} : { ...headers, headers }, null, 2);
}

const NO_ENDPOINT: Problem = {
  title: 'This schema came from a file, so it needs an endpoint to run against.',
  advice: 'Enter the server’s URL under “Send to”.',
};

function notUrl(box: string, scheme: string): Problem {
  return {
    title: `${box} is not a URL, so nothing was sent.`,
    advice: `Enter an address such as ${scheme}example.com/graphql.`,
  };
}
