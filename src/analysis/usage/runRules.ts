import {
  getEnterLeaveForKind,
  GraphQLError,
  OverlappingFieldsCanBeMergedRule,
  TypeInfo,
  ValidationContext,
  visitInParallel,
  type ASTNode,
  type ASTVisitor,
  type ExecutableDefinitionNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql';
import { visitTyped } from './visitTyped';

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
  visitTyped(document, types, visitInParallel(visitors));
  return { errors, tooComplex };
}

class ProjectContext extends ValidationContext {
  /** Most fragments have no variable, and need no second visit. */
  override getVariableUsages(node: ExecutableDefinitionNode): ReturnType<ValidationContext['getVariableUsages']> {
    const { source, start, end } = node.loc ?? {};
    return source?.body.slice(start, end).includes('$') === false ? [] : super.getVariableUsages(node);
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
