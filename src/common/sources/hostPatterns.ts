/** The extension's permission for a URL's host. It covers every port, since Firefox knows no other. */
export function hostPattern(url: string): string {
  const { protocol, hostname } = new URL(url);
  return `${protocol}//${hostname}/*`;
}

/** The browser's own settings can grant wider patterns than the app asks for. */
export function isAllowedBy(patterns: readonly string[], url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return patterns.some((pattern) => {
    const [, scheme = '*', host = '*'] = /^(.+):\/\/([^/]+?)(?::(?:\d+|\*))?\//.exec(pattern) ?? [];
    return (
      (scheme === '*' || `${scheme}:` === protocol) &&
      (host === '*' || host === hostname || (host.startsWith('*.') && `.${hostname}`.endsWith(host.slice(1))))
    );
  });
}
