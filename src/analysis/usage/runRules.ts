import {
  getEnterLeaveForKind,
  GraphQLError,
  getNamedType,
  isLeafType,
  isRequiredArgument,
  isUnionType,
  type FieldNode,
  type GraphQLCompositeType,
  OverlappingFieldsCanBeMergedRule,
  TypeInfo,
  ValidationContext,
  visit,
  visitInParallel,
  visitWithTypeInfo,
  type ASTNode,
  type ASTVisitor,
  type ExecutableDefinitionNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql';
import { CHILD_KEYS, walk } from './walk';

export interface Validation {
  readonly errors: readonly GraphQLError[];
  /** The definitions with too many fields of one name for graphql-js to compare. */
  readonly tooComplex: ReadonlySet<ASTNode>;
}

/** Like graphql-js's `validate`, for a document that holds a whole project and not one request. */
export function runRules(
  schema: GraphQLSchema,
  definitions: readonly ExecutableDefinitionNode[],
  rules: readonly ValidationRule[],
): Validation {
  const document = { kind: 'Document', definitions } as const;
  const errors: GraphQLError[] = [];
  const tooComplex = new Set<ASTNode>();
  const types = new TypeInfo(schema);
  const context = new ProjectContext(schema, document, types, (error) => errors.push(error));
  const visitors = rules.map((rule) =>
    rule === OverlappingFieldsCanBeMergedRule ? renewed(() => rule(context), tooComplex) : rule(context),
  );
  const all = visitWithTypeInfo(types, visitInParallel(visitors));
  const { enter, leave } = getEnterLeaveForKind(all, 'Field');
  const isSound = soundLeaves();
  const Field = {
    enter: (...args: Parameters<Enter>): unknown =>
      isSound(args[0] as FieldNode, types.getParentType()) ? false : enter?.(...args),
    leave,
  };
  visit(document, { ...all, Field }, CHILD_KEYS);
  return { errors, tooComplex };
}

/** Most selections are a bare leaf that its type has and that needs no argument. No rule can object to one by itself. */
function soundLeaves(): (node: FieldNode, parent: GraphQLCompositeType | null | undefined) => boolean {
  const known = new Map<unknown, ReadonlySet<string>>();
  return (node, parent) => {
    if (!parent || node.selectionSet || node.arguments?.length || node.directives?.length) return false;
    if (!known.has(parent)) {
      const fields = isUnionType(parent) ? [] : Object.values(parent.getFields());
      const leaves = fields.filter(
        ({ type, args }) => isLeafType(getNamedType(type)) && !args.some(isRequiredArgument),
      );
      known.set(parent, new Set(leaves.map(({ name }) => name)));
    }
    return known.get(parent)?.has(node.name.value) === true;
  };
}

type VariableUsage = ReturnType<ValidationContext['getVariableUsages']>[number];

class ProjectContext extends ValidationContext {
  readonly #usages = new Map<ASTNode, readonly VariableUsage[]>();

  /** The same answer as graphql-js's, without a visit of its own for each definition. */
  override getVariableUsages(definition: ExecutableDefinitionNode): readonly VariableUsage[] {
    const usages = this.#usages.get(definition) ?? this.#findUsages(definition);
    this.#usages.set(definition, usages);
    return usages;
  }

  #findUsages(definition: ExecutableDefinitionNode): VariableUsage[] {
    const usages: VariableUsage[] = [];
    const { source, start, end } = definition.loc ?? {};
    if (source?.body.slice(start, end).includes('$') === false) return usages;
    const signatures = this.getFragmentSignatureByName();
    const types = new TypeInfo(this.getSchema(), undefined, signatures);
    const own = definition.kind === 'FragmentDefinition' ? signatures(definition.name.value) : undefined;
    walk(definition, types, (node) => {
      if (node.kind === 'VariableDefinition') return false;
      if (node.kind !== 'Variable') return undefined;
      usages.push({
        node,
        type: types.getInputType(),
        parentType: types.getParentInputType(),
        defaultValue: types.getDefaultValue(),
        fragmentVariableDefinition: own?.variableDefinitions.get(node.name.value),
      });
      return undefined;
    });
    return usages;
  }
}

type Enter = NonNullable<ReturnType<typeof getEnterLeaveForKind>['enter']>;

/**
 * The rule that merges fields has a budget for one request, and ends the whole validation when that is spent.
 * Here it then starts afresh, and gives up only on a definition that spends a budget alone.
 */
function renewed(start: () => ASTVisitor, tooComplex: Set<ASTNode>): ASTVisitor {
  let visitor = start();
  let definition: Parameters<Enter>;
  let renewedFor: ASTNode | undefined;
  const pass = (phase: 'enter' | 'leave', args: Parameters<Enter>): void =>
    void getEnterLeaveForKind(visitor, args[0].kind)[phase]?.(...args);
  const ofDefinition = {
    enter: (...args: Parameters<Enter>): void => pass('enter', (definition = args)),
    leave: (...args: Parameters<Enter>): void => pass('leave', args),
  };
  function compare(...args: Parameters<Enter>): void {
    const [node] = definition;
    if (tooComplex.has(node)) return;
    try {
      pass('enter', args);
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      if (renewedFor === node) tooComplex.add(node);
      [visitor, renewedFor] = [start(), node];
      pass('enter', definition);
      compare(...args);
    }
  }
  return { OperationDefinition: ofDefinition, FragmentDefinition: ofDefinition, SelectionSet: compare };
}
