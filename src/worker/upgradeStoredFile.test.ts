import { expect, test } from 'vitest';
import { introspectionOf, sdlOf } from '../../tests/support/schemas';
import { upgradeStoredFile } from './upgradeStoredFile';

const SDL = '"""Café"""\ntype Query {\n  a: Int\n}\n';

test.each([
  ['UTF-16 LE without a mark', Buffer.from(SDL, 'utf16le')],
  ['UTF-16 BE without a mark', Buffer.from(SDL, 'utf16le').swap16()],
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${SDL}`, 'utf16le')],
  ['Windows-1252', Buffer.from(SDL, 'latin1')],
  ['damaged UTF-8', Buffer.concat([Buffer.from(`${SDL}# `), Buffer.of(0xff)])],
  [
    'base64',
    Buffer.from(JSON.stringify({ body: Buffer.from(JSON.stringify(introspectionOf(SDL))).toString('base64') })),
  ],
])('a snapshot that was stored as %s opens whole', async (_, bytes) => {
  expect(await sdlOf(Buffer.from(upgradeStoredFile({ name: 'a', bytes }).bytes))).toBe(SDL);
});
