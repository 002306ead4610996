import { defineConfig } from 'vite';

/** The command and the handler, bundled so that the package needs nothing at run time. */
export default defineConfig({
  logLevel: 'error',
  publicDir: false,
  ssr: { noExternal: true },
  resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'lib',
    rolldownOptions: {
      input: ['src/server/handler.ts', 'src/server/command.ts'],
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
