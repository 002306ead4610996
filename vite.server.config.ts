import { defineConfig } from 'vite';
import { bundledLicenses } from './scripts/licenses.ts';

/** The command and the handler, bundled so that the package needs nothing at run time. */
export default defineConfig({
  logLevel: 'error',
  publicDir: false,
  // The command caches no model, so it needs no hash of the reader.
  define: { 'process.env.NODE_ENV': '"production"', READER_HASH: '""' },
  plugins: [
    bundledLicenses().write,
    {
      // Node 20's own decoder reads Windows-1252 as Latin-1, which has no curly quotes.
      name: 'standard-text-decoder',
      transform: (code, id) =>
        id.includes('/ensure-string/')
          ? `import { TextDecoder } from '@exodus/bytes/encoding-lite.js';\n${code}`
          : undefined,
    },
  ],
  ssr: { noExternal: true },
  resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'lib',
    rolldownOptions: {
      input: ['src/server/handler.ts', 'src/server/command.ts'],
      // A written page has no map, and so never loads these.
      external: /\/graph\/(?:Graph|TopicMap)$/,
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
