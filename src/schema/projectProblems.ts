import { ProblemError } from '../common/errors/problem';
import type { Project } from './project';

export function noSchemaInProject({ code, urls, notes }: Project): ProblemError {
  const hasOperations = code.texts.length > 0;
  return new ProblemError({
    title: hasOperations ? 'This folder holds operations, and no schema files.' : 'This folder holds no schema files.',
    quote:
      notes
        .slice(0, 5)
        .map(({ message, place }) => `${place}: ${message}`)
        .join('\n') || undefined,
    advice: hasOperations
      ? 'Open the endpoint or the schema that they are written for. Then add this folder under Changes, with “Add your operations”.'
      : 'A schema is SDL in .graphql, .graphqls, .gql or .sdl files or in templates, or an introspection result. Hidden folders and dependencies are left out, so open one of those itself if the schema is there.',
    alternative: urls[0],
  });
}
