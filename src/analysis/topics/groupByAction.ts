import { addTo } from '../../common/data/addTo';
import { splitWords } from '../../common/text/words';
import type { RootField } from '../graph/rootFields';

const ACTIONS = ['Read', 'Create', 'Change', 'Delete', 'Other actions', 'Subscribe'] as const;
type Action = (typeof ACTIONS)[number];

const VERBS: readonly (readonly [Action, RegExp])[] = [
  ['Create', /^(?:create|insert|add|register|upsert)$/],
  ['Change', /^(?:update|set|edit|change|rename|reorder|move)$/],
  ['Delete', /^(?:delete|remove|destroy)$/],
];

/** Operations by what they do, the plainest name first and the deprecated last. */
export function groupByAction(operations: readonly RootField[]): [Action, RootField[]][] {
  const groups = new Map<Action, RootField[]>(ACTIONS.map((action) => [action, []]));
  const sorted = operations.toSorted(
    (a, b) =>
      Number(a.isDeprecated) - Number(b.isDeprecated) ||
      splitWords(a.name).length - splitWords(b.name).length ||
      (a.name < b.name ? -1 : 1),
  );
  for (const operation of sorted) addTo(groups, actionOf(operation), operation);
  return [...groups].filter(([, own]) => own.length > 0);
}

/** APIs put the verb first or last. */
function actionOf({ operation, name }: RootField): Action {
  if (operation !== 'mutation') return operation === 'query' ? 'Read' : 'Subscribe';
  const words = splitWords(name);
  const [action] = [words[0], words.at(-1)].flatMap(
    (word) => VERBS.find(([, verbs]) => verbs.test(word ?? ''))?.[0] ?? [],
  );
  return action ?? 'Other actions';
}
