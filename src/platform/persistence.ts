/** The browser's promise not to evict the database when it runs short of space. */
export interface Persistence {
  isGranted(): Promise<boolean>;
  /** May show a prompt, so call it on a click. */
  request(): Promise<boolean>;
  /** Asks only in browsers that decide without a prompt. */
  requestSilently(): void;
}

export const browserPersistence: Persistence = {
  isGranted: async () => (await navigator.storage?.persisted?.().catch(() => false)) ?? false,
  request: async () => (await navigator.storage?.persist?.().catch(() => false)) ?? false,
  requestSilently() {
    // No feature tells who prompts: Chromium reports the permission as "prompt" too, and never shows one.
    if (!/\bFirefox\//.test(navigator.userAgent)) void this.request();
  },
};
