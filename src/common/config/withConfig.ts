import type { PageConfig } from './pageConfig';

const CONFIG_SCRIPT = /(?<=<script id="schemascope-config" type="application\/json">)[^<]*/;

/** The app's HTML, with a configuration in the script that `main.ts` reads. */
export function withConfig(html: string, config: PageConfig): string {
  return html.replace(CONFIG_SCRIPT, () => JSON.stringify(config).replaceAll('<', '\\u003c'));
}
