import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { chunksNamed, compileEarly } from './scripts/startupPlugins.ts';
import { bundledLicenses } from './scripts/licenses.ts';

/** Connections go wherever the user's endpoints are. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "manifest-src 'self'",
  'connect-src http: https: ws: wss:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** docs/hosting.md and index.html name the same versions. */
const OLDEST_BROWSERS = ['chrome120', 'firefox125', 'safari17'];

/** Inline, since a browser asks for an icon again whenever the address changes. An SVG would cost it a document. */
const ICON = `data:image/png;base64,${readFileSync(new URL('public/icon-32.png', import.meta.url), 'base64')}`;

/** A browser keeps a script's text, and one character beyond Latin-1 doubles its size. */
const OUTPUT = { charset: 'ascii' } as const;

/** The service worker is built apart, from Workbox's packages. */
const licenses = bundledLicenses(['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies']);

export default defineConfig({
  define: { READER_HASH: JSON.stringify(readerHash()) },
  base: './',
  plugins: [
    react(),
    finishPage(),
    compileEarly(),
    licenses.write,
    VitePWA({
      injectRegister: false,
      manifest: false,
      // Without skipWaiting, a release takes over only when no tab runs the one before.
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,png,webmanifest}'],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        navigateFallback: null,
      },
    }),
  ],
  // WebKit runs a worker's entry a second time when a chunk imports it, so the entry must hold nothing shared.
  worker: {
    format: 'es',
    plugins: () => [licenses.collect()],
    rolldownOptions: {
      output: {
        ...OUTPUT,
        codeSplitting: {
          groups: [
            { name: 'jobs', test: /JobRunner\.ts$/, priority: 1 },
            // In one file, it arrives in one step, while the worker reads.
            { name: 'Analyser', test: /Analyser\.ts$/ },
          ],
        },
      },
    },
  },
  // Left alone, the dev server scans the benchmark's pages, whose packages are not installed, and misses the worker.
  optimizeDeps: { entries: ['index.html', 'src/worker/worker.ts'] },
  // The one large chunk is CodeMirror, which loads only with a view that needs it.
  build: {
    target: OLDEST_BROWSERS,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      output: {
        ...OUTPUT,

        // Each in one file with all that it imports, since every request costs the browser several milliseconds.
        codeSplitting: {
          groups: [
            { name: 'index', test: /src\/main\.ts$/, priority: 2 },
            { name: 'react', test: /node_modules\/(?:react|react-dom|scheduler)\//, priority: 2 },
            { name: 'mount', test: /mount\.tsx$/, priority: 1 },
            { name: 'details', test: /schema\/details\.ts$/ },
          ],
        },
      },
    },
  },
  // Tests must get the copy of graphql-js that Node gives to the servers they start.
  ssr: { resolve: { conditions: ['module-sync', 'node'], externalConditions: ['module-sync', 'node'] } },
  test: {
    include: ['src/**/*.test.ts', 'tests/*.test.ts'],
    testTimeout: 120_000,
    isolate: false,
    setupFiles: ['tests/support/setup.ts'],
  },
});

/** A cached model is valid only for the code that made it. */
function readerHash(): string {
  const hash = createHash('sha256').update(readFileSync(new URL('package-lock.json', import.meta.url)));
  const source = new URL('src/', import.meta.url);
  for (const name of readdirSync(source, { recursive: true, encoding: 'utf8' }).toSorted())
    if (/^(?:common|schema|read|worker)\W.*(?<!\.test)\.ts$/.test(name))
      hash.update(readFileSync(new URL(name, source)));
  return hash.digest('hex').slice(0, 12);
}

/** Adds the policy and the icon, and has the renderer download beside the entry that will import it. */
function finishPage(): Plugin {
  return {
    name: 'finish-page',
    apply: 'build',
    transformIndexHtml(_html, { bundle = {} }): HtmlTagDescriptor[] {
      const [renderer] = chunksNamed(bundle, ['mount']);
      const link = (attrs: Record<string, string>): HtmlTagDescriptor => ({
        tag: 'link',
        attrs: { ...attrs, crossorigin: true },
        injectTo: 'head',
      });
      return [
        { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
        { tag: 'link', attrs: { rel: 'icon', href: ICON }, injectTo: 'head' },
        ...(renderer ? [renderer.fileName, ...renderer.imports] : []).map((file) =>
          link({ rel: 'modulepreload', href: `./${file}` }),
        ),
        // Only preloaded, it would cost a frame of the blank page, and the renderer would wait for its load event.
        ...Array.from(renderer?.viteMetadata?.importedCss ?? [], (file) =>
          link({ rel: 'stylesheet', href: `./${file}` }),
        ),
      ];
    },
  };
}
