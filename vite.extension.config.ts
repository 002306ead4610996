import { readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'vite';
import { manifest } from './src/extension/manifest.ts';

const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };

/** The extension is the built app, with a manifest and its toolbar button. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: 'dist',
  build: {
    outDir: 'dist-extension',
    lib: {
      entry: 'src/extension/toolbarButton.ts',
      formats: ['iife'],
      name: 'background',
      fileName: () => 'background.js',
    },
  },
  plugins: [
    {
      name: 'manifest',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'manifest.json', source: JSON.stringify(manifest(version), null, 2) });
      },
      closeBundle() {
        for (const name of ['sw.js', 'manifest.webmanifest']) rmSync(`dist-extension/${name}`, { force: true });
      },
    },
  ],
});
