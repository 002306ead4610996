import { ProblemError } from '../common/errors/problem';
import type { Project } from './project';

export function noSchemaInProject({ code, urls, notes }: Project): ProblemError {
  const hasOperations = code.texts.length > 0;
  return new ProblemError({
    code: hasOperations ? 'ONLY_OPERATIONS' : 'NOT_A_SCHEMA',
    title: hasOperations ? 'This folder holds operations, and no schema files.' : 'This folder holds no schema files.',
    quote:
      [
        ...notes.map(({ message, place }) => `${place}: ${message}`),
        ...(code.skipped ?? []).map(({ file, reason }) => `${file}: ${reason}.`),
      ]
        .slice(0, 5)
        .join('\n') || undefined,
    advice: hasOperations
      ? undefined
      : 'A schema is SDL in .graphql, .graphqls, .gql or .sdl files or in templates, or an introspection result. Dependencies are left out, so if the schema is in one, choose that folder itself.',
    alternative: urls[0],
  });
}
