import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error("memory",process.memoryUsage.rss()))';

/** A path from this folder. */
export const at = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Runs a Node program, and gives its milliseconds and its megabytes at the end. */
export function timeCommand(cwd, ...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(`${args[0]} failed: ${stderr.slice(0, 2000)}`);
  return [performance.now() - start, Number(/memory (\d+)/.exec(stderr)[1]) / 1e6];
}
