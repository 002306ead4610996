import { createStore } from 'zustand/vanilla';
import { parseEndpoint } from '../endpoint/paste/parseEndpoint';
import { isEndpoint } from '../common/source';
import { accessOf, NO_ACCESS, setAccess, withHeaders, type Access } from './access';
import { parseAddress } from './navigation/address';
import { failLoad, loadEndpoint, loadText } from './load';
import { session } from './session';

interface EndpointBox {
  readonly text: string;
  readonly showsHeaders: boolean;
  /** Headers typed for an endpoint that has not been used yet. With no origin, they were typed before any URL. */
  readonly unused?: { readonly access: Access; readonly origin?: string };
}

export const endpointBox = createStore<EndpointBox>(() => ({
  text: boxTextFor(parseAddress(location.hash).source),
  showsHeaders: false,
}));

session.subscribe(({ open, failure }, before) => {
  if (open?.source !== before.open?.source)
    endpointBox.setState({ text: boxTextFor(open?.source), showsHeaders: false, unused: undefined });
  else if (
    open === undefined &&
    failure?.source !== undefined &&
    failure !== before.failure &&
    isEndpoint(failure.source)
  ) {
    endpointBox.setState({ text: failure.source });
  }
});

export function endpointIn(text: string): string | undefined {
  try {
    return isCurl(text) ? undefined : parseEndpoint(text).url;
  } catch {
    return undefined;
  }
}

/** The headers that a load of `endpoint` would send, which is what the editor shows. */
export function accessFor(endpoint: string | undefined): Access {
  const own = unusedFor(endpoint) ?? (endpoint === undefined ? undefined : accessOf(endpoint));
  if (own !== undefined) return own;
  // Someone who mends a mistyped path should not have to enter the token again.
  const failed = session.getState().failure?.source;
  const isMended = failed !== undefined && isEndpoint(failed) && originOf(failed) === originOf(endpoint);
  return (isMended && accessOf(failed)) || NO_ACCESS;
}

export function editAccess(change: Partial<Access>): void {
  const endpoint = endpointIn(endpointBox.getState().text);
  const access = { ...accessFor(endpoint), ...change };
  const isUsed =
    endpoint !== undefined && (accessOf(endpoint) !== undefined || endpoint === session.getState().open?.source);
  if (isUsed && unusedFor(endpoint) === undefined) setAccess(endpoint, access);
  else endpointBox.setState({ unused: { access, origin: originOf(endpoint) } });
}

/** Loads whatever the box holds: a URL, a curl command or a schema. */
export async function submitEndpoint(text: string = endpointBox.getState().text): Promise<void> {
  if (isSchemaText(text)) return loadText(text);
  try {
    await loadEndpoint(await adopt(text));
  } catch (error) {
    failLoad(error);
  }
}

/** Loads a pasted schema, or fills the box and the headers from a curl command. Tells whether it was either. */
export function takePaste(text: string): boolean {
  if (isCurl(text)) void adopt(text).catch(failLoad);
  else if (isSchemaText(text)) void loadText(text);
  else return false;
  return true;
}

function unusedFor(endpoint: string | undefined): Access | undefined {
  const { access, origin = originOf(endpoint) } = endpointBox.getState().unused ?? {};
  return origin === originOf(endpoint) ? access : undefined;
}

function originOf(endpoint: string | undefined): string | undefined {
  return endpoint && new URL(endpoint).origin;
}

function isCurl(text: string): boolean {
  return /^\s*(?:\$\s+)?curl(?:\.exe)?\s/i.test(text);
}

function isSchemaText(text: string): boolean {
  const start = text.slice(0, 100_000);
  return (
    !isCurl(start) &&
    /^\s*(?:\{|\[\s*\{|HTTP\/\d)|(?:^|\s)(?:(?:type|interface|input|enum) \w+[^{\n]{0,200}\{|(?:scalar|union) \w|schema\s*[@{]|directive @)/.test(
      start,
    )
  );
}

async function adopt(text: string): Promise<string> {
  const { url, headers } = isCurl(text)
    ? (await import('../endpoint/paste/parseCurl')).parseCurl(text)
    : parseEndpoint(text);
  setAccess(url, withHeaders(accessFor(url), headers));
  endpointBox.setState({ text: url, unused: undefined });
  return url;
}

function boxTextFor(source: string | undefined): string {
  return source !== undefined && isEndpoint(source) ? source : '';
}
