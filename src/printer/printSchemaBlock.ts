import { DEFAULT_ROOT_NAMES } from '../schema/builtIns';
import { OPERATIONS, type Roots, type Schema } from '../schema/model';
import { isLegalName } from '../schema/names';
import { printComment, printDescription } from './printDescription';

/** The `schema { … }` block, or nothing when reading the text back gives the same schema without it. */
export function printSchemaBlock(schema: Schema): string {
  const { spelled, comments } = printRoots(schema.extendedRoots ?? schema.roots);
  const directives = (schema.directives ?? []).map((applied) => ` ${applied}`).join('');
  const body = spelled === '' ? '' : ` {\n${spelled}}`;

  // A `schema` definition needs a root, and an extension takes no description.
  if (schema.extendedRoots !== undefined || body === '') {
    const description = schema.description === undefined ? '' : printComment(schema.description, '');
    return description + comments + (directives + body === '' ? '' : `extend schema${directives}${body}\n`);
  }
  if (schema.description === undefined && directives === '' && hasImpliedRoots(schema)) return comments;
  return `${printDescription(schema.description, '')}${comments}schema${directives}${body}\n`;
}

/** Without a block, a reader takes as roots exactly the types that bear the default names. */
function hasImpliedRoots({ roots, definitions }: Schema): boolean {
  return OPERATIONS.every((operation) => {
    const name = DEFAULT_ROOT_NAMES[operation];
    const root = roots[operation];
    return (root !== undefined && isLegalName(root) ? root : undefined) === (definitions.has(name) ? name : undefined);
  });
}

function printRoots(roots: Roots): { spelled: string; comments: string } {
  let spelled = '';
  let comments = '';
  for (const operation of OPERATIONS) {
    const name = roots[operation];
    if (name === undefined) continue;
    if (isLegalName(name)) spelled += `  ${operation}: ${name}\n`;
    else comments += printComment(`${operation}: ${name}`, '');
  }
  return { spelled, comments };
}
