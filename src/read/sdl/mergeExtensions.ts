import { shorten } from '../../common/wording';
import { memberCoordinate } from '../../schema/coordinate';
import { KIND_NAMES } from '../../schema/kindNames';
import type { Annotated, Definition } from '../../schema/model';
import type { Note } from '../../schema/note';
import { firstOfEach, unique, uniqueMembers } from '../repairs/draft';

/** Folds each extension into its definition, or into the first extension where there is none. */
export function mergeExtensions(all: readonly Definition[], notes: Note[]): Map<string, Definition> {
  const bases = firstOfEach(
    all.filter((one) => !one.isExtension),
    (name) => name,
    notes,
  );
  const parts = new Map<string, [Definition, ...Definition[]]>();
  for (const one of all) {
    if ((bases.get(one.name) ?? one) === one && !parts.has(one.name)) parts.set(one.name, [one]);
  }
  for (const extension of all.filter((one) => one.isExtension)) {
    const group = parts.get(extension.name);
    if (group === undefined || group[0] === extension) continue;
    if (group[0].kind === extension.kind) group.push(extension);
    else notes.push(mismatch(group[0], extension));
  }
  return new Map(Array.from(parts, ([name, group]) => [name, merge(group, notes)]));
}

/** The first description is used, and applied directives add up in order. */
export function mergeAnnotations(parts: readonly Annotated[], notes: Note[], coordinate?: string): Annotated {
  const [description, ...others] = unique(parts.flatMap((part) => part.description ?? []));
  for (const other of others) {
    notes.push({
      kind: 'duplicate',
      coordinate,
      message: `An extension gives a second description: ${shorten(other)}`,
    });
  }
  const directives = parts.flatMap((part) => part.directives ?? []);
  return { description, directives: directives.length === 0 ? undefined : directives };
}

function merge(parts: readonly [Definition, ...Definition[]], notes: Note[]): Definition {
  const [base] = parts;
  if (parts.length === 1 && !base.isExtension) return base;
  const annotations = mergeAnnotations(parts, notes, base.name);
  const members = parts.flatMap((part) => part.members);
  const isPromoted = base.isExtension && base.kind !== 'directive' && annotations.description !== undefined;
  if (isPromoted) {
    const message = 'This extension has a description, which only a definition can carry, so it is read as one.';
    notes.push({ kind: 'syntax', coordinate: base.name, message });
  }
  return {
    ...base,
    ...annotations,
    deprecation: parts.find((part) => part.deprecation)?.deprecation,
    members: uniqueMembers(members, (name) => memberCoordinate(base.name, name), notes),
    interfaces: unique(parts.flatMap((part) => part.interfaces)),
    unionMembers: unique(parts.flatMap((part) => part.unionMembers)),
    specifiedBy: parts.find((part) => part.specifiedBy)?.specifiedBy,
    isOneOf: parts.some((part) => part.isOneOf) || undefined,
    isExtension: isPromoted ? undefined : base.isExtension,
  };
}

function mismatch(base: Definition, extension: Definition): Note {
  const held = [
    ...extension.members.map(({ name }) => name),
    ...extension.unionMembers,
    ...(extension.directives ?? []),
  ];
  return {
    kind: 'duplicate',
    coordinate: base.name,
    message: `Its kind is ${KIND_NAMES[base.kind]}, but an extension takes it for ${KIND_NAMES[extension.kind]}. Left out: ${shorten(held.join(', '))}.`,
  };
}
