import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { inShortTasks } from '../common/async/inShortTasks';
import { byName, type Schema } from '../schema/model';
import { printParts } from './printSchema';
import { sortByName, sortDefinition } from './sortSchema';

/** The SHA-256 of the sorted SDL. It does without `crypto.subtle`, which a page on plain http lacks. */
export function fingerprint(...schemas: readonly Schema[]): Promise<string> {
  return inShortTasks(hashSortedSdl(schemas));
}

function* hashSortedSdl(schemas: readonly Schema[]): Generator<void, string> {
  const [hash, encoder] = [sha256.create(), new TextEncoder()];
  for (const schema of schemas) {
    const definitions = byName(sortByName([...schema.definitions.values()]));
    let gap = '';
    for (const [, text] of printParts({ ...schema, definitions }, sortDefinition)) {
      hash.update(encoder.encode(gap + text));
      gap = '\n';
      yield;
    }
  }
  return bytesToHex(hash.digest());
}
