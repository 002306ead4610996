import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Schema } from '../schema/model';
import { printSchema } from './printSchema';
import { sortSchema } from './sortSchema';

/** The SHA-256 of the sorted SDL. It does without `crypto.subtle`, which a page on plain http lacks. */
export function fingerprint(...schemas: readonly Schema[]): string {
  return bytesToHex(
    sha256(new TextEncoder().encode(schemas.map((schema) => printSchema(sortSchema(schema)).text).join(''))),
  );
}
