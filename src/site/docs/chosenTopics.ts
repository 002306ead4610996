import { findCoordinate } from '../../analysis/slice/findCoordinate';
import { ProblemError } from '../../common/errors/problem';
import type { Schema } from '../../schema/model';
import { operationOwnersOf } from '../../schema/namespaces';
import type { DocsFolder } from './DocsFolder';
import type { Settings } from './settings';

/** By coordinate, the topics that `site.yml` gives to operations. */
export function chosenTopics(
  folder: DocsFolder,
  { topics = {}, spotOf }: Settings,
  schema: Schema,
): Map<string, string> | undefined {
  const chosen = new Map<string, string>();
  function faultOf(coordinate: string): string | undefined {
    try {
      const { type, member, argument } = findCoordinate(schema, coordinate);
      if (!member || argument || !operationOwnersOf(schema).has(type.name))
        return `${coordinate} is no operation. Name one such as Mutation.login.`;
      return chosen.has(coordinate) ? `${coordinate} is in the topic “${chosen.get(coordinate)}” already.` : undefined;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return `${error.problem.title} ${error.problem.quote ?? ''}`.trim();
    }
  }
  for (const [topic, coordinates] of Object.entries(topics)) {
    for (const [index, coordinate] of coordinates.entries()) {
      const fault = faultOf(coordinate);
      if (fault === undefined) chosen.set(coordinate, topic);
      else folder.fault(spotOf('topics', topic, index), fault);
    }
  }
  return chosen.size > 0 ? chosen : undefined;
}
