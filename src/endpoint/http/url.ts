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
  return /\.(?:graphqls?|gqls?|sdl|json|txt)$/i.test(new URL(url).pathname);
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
