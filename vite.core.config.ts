import { defineConfig } from 'vite';

/** The library, as one file. It is built as for a browser, so that no package brings a Node API into it. */
export default defineConfig({
  logLevel: 'error',
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"', READER_HASH: '""' },
  build: {
    target: 'es2024',
    outDir: 'lib',
    emptyOutDir: false,
    minify: false,
    lib: { entry: 'src/core/index.ts', formats: ['es'], fileName: 'core' },
    rolldownOptions: { output: { codeSplitting: false } },
  },
});
