import {
  DeferStreamDirectiveOnRootFieldRule,
  DeferStreamDirectiveOnValidOperationsRule,
  getEnterLeaveForKind,
  NoFragmentCyclesRule,
  GraphQLError,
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

export interface Violation {
  readonly error: GraphQLError;
  readonly rule: ValidationRule;
  /** The definition that was being checked. The error's nodes may lie in fragments that it spreads. */
  readonly definition: ASTNode;
}

export interface Validation {
  readonly violations: readonly Violation[];
  /** The definitions with too many fields of one name for graphql-js to compare. */
  readonly tooComplex: ReadonlySet<ASTNode>;
}

interface Bounds {
  /** How many errors may name what was meant. */
  readonly suggestions: number;
  /** The fragments that the recursive rules must not follow. */
  readonly deep: ReadonlySet<ASTNode>;
}

const RECURSIVE_RULES: ReadonlySet<unknown> = new Set([
  NoFragmentCyclesRule,
  OverlappingFieldsCanBeMergedRule,
  DeferStreamDirectiveOnRootFieldRule,
  DeferStreamDirectiveOnValidOperationsRule,
]);

/** Like graphql-js's `validate`, for a document that holds a whole project and not one request. */
export function runRules(
  schema: GraphQLSchema,
  definitions: readonly ExecutableDefinitionNode[],
  rules: readonly ValidationRule[],
  { suggestions, deep }: Bounds,
): Validation {
  const document = { kind: 'Document', definitions } as const;
  const violations: Violation[] = [];
  const tooComplex = new Set<ASTNode>();
  const types = new TypeInfo(schema);
  const shared = new ValidationContext(schema, document, types, () => undefined);
  let definition: ASTNode = document;
  const enter = (node: ASTNode): void => void (definition = node);
  const isDeep = (name: string): boolean => deep.has(shared.getFragment(name) as ASTNode);
  const shallow = {
    getFragment: { value: (name: string) => (isDeep(name) ? undefined : shared.getFragment(name)) },
    getFragmentSignatureByName: {
      value: () => (name: string) => (isDeep(name) ? undefined : shared.getFragmentSignatureByName()(name)),
    },
  };
  const visitors = rules.map((rule) => {
    // The rules share the caches of one context, and each reports under its own name.
    const reportError = (error: GraphQLError): number => violations.push({ error, rule, definition });
    const context: ValidationContext = Object.create(shared, {
      reportError: { value: reportError },
      ...(RECURSIVE_RULES.has(rule) && shallow),
      hideSuggestions: { get: () => violations.length >= suggestions },
      // The budget for following spreads is one request's, and would end the validation of a large project.
      spendFragmentWork: { value: () => undefined },
    });
    return rule === OverlappingFieldsCanBeMergedRule ? renewed(() => rule(context), tooComplex) : rule(context);
  });
  visit(
    document,
    visitWithTypeInfo(types, visitInParallel([{ OperationDefinition: enter, FragmentDefinition: enter }, ...visitors])),
  );
  return { violations, tooComplex };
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
