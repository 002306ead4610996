/** Stored format 1. docs/addresses-and-formats.md describes it, and later releases must keep reading it. */

import * as v from 'valibot';
import { FACTS } from '../schema/model';

const Time = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

const CREDENTIAL_KINDS = ['headers', 'cookies'] as const;
export type CredentialKind = (typeof CREDENTIAL_KINDS)[number];

export const SourceRecord = v.object({
  id: v.pipe(v.string(), v.regex(/^(?:https?:\/\/|file:|paste:|demo$)/)),
  label: v.string(),
  /** When it was last loaded with success. */
  checkedAt: Time,
  /** For a set of files, their names in lower case. Where it is absent, the id lists them. */
  fileNames: v.optional(v.array(v.string())),
});

export const SnapshotRecord = v.object({
  id: v.pipe(v.string(), v.nonEmpty()),
  source: v.string(),
  takenAt: Time,
  name: v.optional(v.string()),
  fingerprint: v.string(),
  definitionCount: v.number(),
  storedBytes: v.number(),
  /** What the server was not asked for. */
  unasked: v.array(v.picklist(FACTS)),
  /** What the request carried. Never the values. */
  credentials: v.optional(v.array(v.picklist(CREDENTIAL_KINDS))),
  /** The run of Watch that took it, and that may delete it again. */
  watch: v.optional(v.string()),
});

/** A snapshot's files as they were received, each compressed. */
export const BodyRecord = v.pipe(v.array(v.object({ name: v.string(), gzip: v.instance(Uint8Array) })), v.nonEmpty());

export type SourceRecord = v.InferOutput<typeof SourceRecord>;
export type SnapshotRecord = v.InferOutput<typeof SnapshotRecord>;
export type BodyRecord = v.InferOutput<typeof BodyRecord>;

/** The key in `bodies` of a source's project and operations. No snapshot's id has a colon. */
export function projectDataKey(source: string): string {
  return `project:${source}`;
}

/** Leaves corrupt records out, so that one of them never hides the others. */
export function validRecords<Shape extends v.GenericSchema>(
  shape: Shape,
  records: readonly unknown[],
): v.InferOutput<Shape>[] {
  return records.filter((record) => v.is(shape, record));
}

export function newestFirst(records: readonly unknown[]): SnapshotRecord[] {
  return validRecords(SnapshotRecord, records).toSorted((a, b) => b.takenAt - a.takenAt);
}

/** A load that lacks these may get a smaller schema, and report false changes. */
export function missingCredentials(
  needed: readonly CredentialKind[] = [],
  sent: readonly CredentialKind[],
): CredentialKind[] {
  return needed.filter((kind) => !sent.includes(kind));
}
