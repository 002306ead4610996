/** Tests the newest features that the app needs. docs/hosting.md names the versions that have them. */
export function isBrowserSupported(): boolean {
  return (
    'popover' in HTMLElement.prototype &&
    'canParse' in URL &&
    'toSorted' in Array.prototype &&
    'toWellFormed' in String.prototype &&
    ['CompressionStream', 'BroadcastChannel', 'Worker', 'ResizeObserver'].every((name) => name in globalThis)
  );
}
