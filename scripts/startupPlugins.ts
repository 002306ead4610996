// Build steps that shorten the way to the first paint.
import type { Plugin, Rolldown } from 'vite';

const PAGE_CHUNKS = ['index', 'react', 'mount'];
export function chunksNamed(bundle: Rolldown.OutputBundle, names: readonly string[]): Rolldown.OutputChunk[] {
  return Object.values(bundle).flatMap((file) => (file.type === 'chunk' && names.includes(file.name) ? [file] : []));
}

/** With this first line, Chromium compiles a script on another thread as it arrives, and not piecemeal as it first runs. */
export function compileEarly(): Plugin {
  return {
    name: 'compile-early',
    generateBundle: {
      // Vite puts a line of its own first.
      order: 'post',
      handler(_options, bundle): void {
        for (const chunk of chunksNamed(bundle, PAGE_CHUNKS))
          chunk.code = `//# allFunctionsCalledOnLoad\n${chunk.code}`;
      },
    },
  };
}
