// Build steps that shorten the way to the first paint.
import type { Plugin, Rolldown } from 'vite';

const PAGE_CHUNKS = ['index', 'react', 'mount'];
const WORKER_CHUNKS = ['jobs'];

const HELPER_IMPORT = /import\{([^}]+)\}from"\.\/rolldown-runtime-[^"]+";/;
const HELPER_EXPORT = /export\{([^}]+)\};?\s*$/;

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

/**
 * Rolldown keeps its few stateless helpers in a file of their own, which costs the page a request and the
 * worker a round trip. It has no option against that, so the first chunks each get a copy.
 */
export function inlineHelpers(): Plugin {
  return {
    name: 'inline-helpers',
    generateBundle: {
      // Vite lists what to preload from each chunk's imports.
      order: 'pre',
      handler(_options, bundle): void {
        const [helpers] = chunksNamed(bundle, ['rolldown-runtime']);
        if (helpers === undefined || !HELPER_EXPORT.test(helpers.code)) return;
        const body = helpers.code.replace(
          HELPER_EXPORT,
          (_match, names: string) => `return{${names.replaceAll(/([^,]+) as ([^,]+)/g, '$2:$1')}}`,
        );
        for (const chunk of chunksNamed(bundle, [...PAGE_CHUNKS, ...WORKER_CHUNKS])) {
          if (!HELPER_IMPORT.test(chunk.code)) continue;
          chunk.code = chunk.code.replace(
            HELPER_IMPORT,
            (_match, names: string) => `const{${names.replaceAll(' as ', ':')}}=(()=>{${body}})();`,
          );
          chunk.imports = chunk.imports.filter((file) => file !== helpers.fileName);
        }
      },
    },
  };
}
