import { TextDecoder } from '@exodus/bytes/encoding-lite.js';

// As in vite.server.config.ts: Node 20's own decoder reads Windows-1252 as Latin-1.
globalThis.TextDecoder = TextDecoder;
