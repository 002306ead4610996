/** Hosts on this machine or its private network. They seldom have certificates. */
export function isLocalHost(hostname: string): boolean {
  return (
    isLoopback(hostname) ||
    /^(?:10\.\d+|192\.168|172\.(?:1[6-9]|2\d|3[01])|169\.254)\.\d+\.\d+$/.test(hostname) ||
    /^\[(?:f[cd][\da-f]{2}|fe80):/.test(hostname) ||
    /\.(?:local|internal)$|^[^.[]+$/.test(hostname)
  );
}

export function isLoopback(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);
}

/** Whether an address looks like that of a published schema file. */
export function namesFile(url: string): boolean {
  const { pathname, search } = new URL(url);
  return (
    /\.(?:graphqls?|gqls?|sdl|json|txt)$|\/(?:schema|sdl)\/?$/i.test(pathname) ||
    /[?&]sdl(?:=[^&]*)?(?:&|$)/i.test(search)
  );
}

/** A playground's link, or a copied GET request, carries an operation that a server would run in place of ours. */
export function withoutOperation(url: string): string {
  const { searchParams } = new URL(url);
  const isOperation =
    /^$|[{#]/.test(searchParams.get('query') ?? '-') ||
    /^\s*\{/.test(searchParams.get('extensions') ?? searchParams.get('variables') ?? '');
  const names = [...(isOperation ? ['query', 'variables', 'operationName', 'extensions'] : []), 'explorerURLState'];
  if (!names.some((name) => searchParams.has(name))) return url;
  return withParameters(url, Object.fromEntries(names.map((name) => [name, undefined])));
}

/** Where a request ended up, if it was redirected. */
export function finalUrlOf({ redirectedTo }: { readonly redirectedTo?: string }): string | undefined {
  return redirectedTo && withoutOperation(redirectedTo);
}

export function withParameters(url: string, parameters: Readonly<Record<string, string | undefined>>): string {
  const target = new URL(url);
  const added = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    // Deleting re-encodes the whole query string, so it is done only where needed.
    if (target.searchParams.has(name)) target.searchParams.delete(name);
    if (value !== undefined) added.set(name, value);
  }
  target.search = [target.search.slice(1), added.toString()].filter(Boolean).join('&');
  return target.href;
}
