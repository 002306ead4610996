import { print } from 'graphql';
import { firstSentence } from '../../common/text/plainText';
import { isUsable } from '../examples/exampleValue';
import { namedType } from '../../schema/typeRef';
import type { Member, Kind } from '../../schema/model';
import type { Lookup } from '../../schema/listedType';
import type { OperationDefinitionNode } from 'graphql';

export interface Choice {
  readonly label: string;
  readonly detail?: string;
  readonly description?: string;
}

/** What may stand at a path in an operation's variables: the keys of an object there, or else the values of an enum. */
export function variableChoices(
  operation: OperationDefinitionNode,
  lookup: Lookup,
  path: readonly (string | number)[],
  isKey: boolean,
): Choice[] {
  let members: readonly Member[] = (operation.variableDefinitions ?? []).map(({ variable, type }) => ({
    name: variable.name.value,
    type: print(type),
    args: [],
  }));
  let kind: Kind | undefined = 'input';
  for (const step of (isKey ? path.slice(0, -1) : path).filter((one) => typeof one === 'string')) {
    const type = lookup(namedType(members.find(({ name }) => name === step)?.type ?? ''));
    [members, kind] = [type?.members ?? [], type?.kind];
  }
  if (kind !== (isKey ? 'input' : 'enum')) return [];
  return members.filter(isUsable).map(({ name, type, description }) => ({
    label: name,
    detail: type,
    description: description && firstSentence(description),
  }));
}
