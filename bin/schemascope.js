#!/usr/bin/env node
import { existsSync } from 'node:fs';

const command = new URL('../lib/command.js', import.meta.url);
if (existsSync(command)) {
  await (await import(command.href)).runCommand(process.argv.slice(2));
} else {
  console.error('schemascope: The app is not built. Run "npm run build" first.');
  process.exitCode = 1;
}
