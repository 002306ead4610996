import { isExecutableLocation } from '../../schema/builtIns';
import { memberCoordinate, argumentCoordinate } from '../../schema/coordinate';
import { isClientDirective, listFragmentsOf, LOCAL_DIRECTIVES } from './dialects';
import type { GraphQLSchema } from 'graphql';
import {
  type ASTNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DirectiveNode,
  getNamedType,
  isInputObjectType,
} from 'graphql';
import type { Unit } from './documents';

/** One place where a unit names something that is deprecated. */
export interface DeprecatedUse {
  readonly coordinate: string;
  readonly offset: number;
  readonly reason: string;
}

export interface UnitScan {
  /** All of the schema that it names. */
  readonly coordinates: ReadonlySet<string>;
  readonly deprecated: readonly DeprecatedUse[];
  /** The input types of its variables, any part of which a caller may pass. */
  readonly variableTypes: ReadonlySet<string>;
  /** The types of the fields that it selects. */
  readonly receivedTypes: ReadonlySet<string>;
  /** The fragments that a client's compiler defines for it. */
  readonly impliedFragments: readonly string[];
}

/** Lists what each unit uses, and adds to `clientNodes` all that the server never sees. */
export function scanUnits(
  units: readonly Unit[],
  schema: GraphQLSchema,
  local: ReadonlySet<string>,
  clientNodes: Set<ASTNode>,
  onUse?: (coordinate: string, node: ASTNode) => void,
): Map<Unit, UnitScan> {
  const types = new TypeInfo(schema);
  let scan = emptyScan();

  const add = (coordinate: string, node: ASTNode, reason?: string | null): void => {
    scan.coordinates.add(coordinate);
    onUse?.(coordinate, node);
    if (typeof reason === 'string') scan.deprecated.push({ coordinate, offset: node.loc?.start ?? 0, reason });
  };
  const leaveToClient = (node: ASTNode): false => {
    visit(node, { enter: (inner) => void clientNodes.add(inner) });
    return false;
  };
  const isLocal = ({ name }: DirectiveNode): boolean =>
    LOCAL_DIRECTIVES.has(name.value) && !schema.getDirective(name.value);
  const isLocalType = (name: string = ''): boolean => local.has(name) && !schema.getType(name);
  // A field's coordinate is made once, and so hashed once.
  const coordinates = new Map<unknown, string>();
  const fieldCoordinate = (): string => {
    const field = types.getFieldDef();
    if (!coordinates.has(field))
      coordinates.set(field, memberCoordinate(types.getParentType()?.name ?? '', field?.name ?? ''));
    return coordinates.get(field) as string;
  };

  function enter(node: ASTNode): false | void {
    if ('directives' in node && node.directives?.some(isLocal)) return leaveToClient(node);
    if ('typeCondition' in node && isLocalType(node.typeCondition?.name.value)) return leaveToClient(node);
    const inputType = node.kind === 'Field' ? undefined : getNamedType(types.getInputType());
    switch (node.kind) {
      case 'Field': {
        const field = types.getFieldDef();
        const parent = types.getParentType();
        const name = node.name.value;
        if (!field)
          return name === '__id' || local.has(memberCoordinate(parent?.name ?? '', name))
            ? leaveToClient(node)
            : undefined;
        if (name.startsWith('__')) return undefined;
        add(fieldCoordinate(), node, field.deprecationReason);
        if (parent) add(parent.name, node);
        scan.receivedTypes.add(getNamedType(field.type).name);
        return add(getNamedType(field.type).name, node);
      }
      case 'Directive': {
        const name = node.name.value;
        const isClients = isClientDirective(name) || local.has(`@${name}`);
        scan.impliedFragments.push(...listFragmentsOf(node));
        const known = schema.getDirective(name);
        // A schema may use one of these names for a directive of its own definitions.
        // Editors get stubs of Relay's directives, which cannot declare a fragment's own arguments.
        const isServers =
          known?.locations.some((location) => isExecutableLocation(location)) && !name.startsWith('argument');
        if (isClients && !isServers) return leaveToClient(node);
        return known ? add(`@${name}`, node) : undefined;
      }
      case 'Argument': {
        const [argument, directive] = [types.getArgument(), types.getDirective()];
        if (argument)
          add(
            argumentCoordinate(directive ? `@${directive.name}` : fieldCoordinate(), argument.name),
            node,
            argument.deprecationReason,
          );
        return inputType && add(inputType.name, node);
      }
      case 'ObjectField': {
        const parent = getNamedType(types.getParentInputType());
        const field = isInputObjectType(parent) ? parent.getFields()[node.name.value] : undefined;
        if (parent && field) add(memberCoordinate(parent.name, field.name), node, field.deprecationReason);
        return inputType && add(inputType.name, node);
      }
      case 'EnumValue': {
        const value = types.getEnumValue();
        return value && inputType
          ? add(memberCoordinate(inputType.name, value.name), node, value.deprecationReason)
          : undefined;
      }
      case 'NamedType':
        return isLocalType(node.name.value) ? leaveToClient(node) : add(node.name.value, node);
      case 'Variable':
        return void (inputType && scan.variableTypes.add(inputType.name));
      default:
        return undefined;
    }
  }

  const scans = new Map<Unit, UnitScan>();
  const byNode = new Map<ASTNode, Unit>(units.map((unit) => [unit.node, unit]));
  const visitor = visitWithTypeInfo(types, {
    enter(node) {
      const unit = byNode.get(node);
      if (unit !== undefined) scans.set(unit, (scan = emptyScan()));
      return enter(node);
    },
  });
  visit({ kind: 'Document', definitions: units.map(({ node }) => node) }, visitor);
  return scans;
}

function emptyScan(): Record<'coordinates' | 'variableTypes' | 'receivedTypes', Set<string>> & {
  deprecated: DeprecatedUse[];
  impliedFragments: string[];
} {
  return {
    coordinates: new Set(),
    deprecated: [],
    variableTypes: new Set(),
    receivedTypes: new Set(),
    impliedFragments: [],
  };
}
