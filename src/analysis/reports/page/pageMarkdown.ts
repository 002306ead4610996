import { capitalize, listSome } from '../../../common/text/wording';
import { memberCoordinate } from '../../../schema/coordinate';
import { KIND_NAMES, MEMBER_NAMES } from '../../../schema/kindNames';
import { hasFields, type Definition } from '../../../schema/model';
import { operationOwnersOf } from '../../../schema/namespaces';
import { usedNames } from '../../../schema/usedNames';
import type { RootField } from '../../graph/rootFields';
import { stepCoordinate } from '../../graph/routes';
import { findCoordinate, lookUpCoordinate } from '../../slice/findCoordinate';
import { findTopic } from '../../topics/topicNamed';
import type { Topic } from '../../topics/findTopics';
import { groupByAction } from '../../topics/groupByAction';
import { code, escapeMarkdown } from '../markdown';
import { fieldMarkdown, inputMarkdown } from './memberMarkdown';
import { typeBody } from './members';
import { bullets, howToAsk, pageHead, reference, section, type PageData } from './PageData';
import { Room, type Part } from './Room';

/** Of a list of related names, this many stay where there is no room for all. */
const MOST_RELATED = 20;

export type PageName = { readonly coordinate: string } | { readonly topic: string };

/** A page as Markdown of a size that can be handed on. It fails with a `ProblemError` on a name that the schema lacks. */
export function pageMarkdown(data: PageData, page: PageName): string {
  return `${blocksOf(data, page).join('\n\n')}\n`;
}

function blocksOf(data: PageData, page: PageName): string[] {
  if ('topic' in page) return topicMarkdown(data, findTopic(data.analyser.topics(), page.topic));
  const { coordinate } = page;
  if (!lookUpCoordinate(data.schema, coordinate).type && usedNames(data.schema).has(coordinate))
    return [`# ${code(coordinate)}`, 'This schema uses the name, and does not declare it.'];
  const { type, member, argument } = findCoordinate(data.schema, page.coordinate);
  if (member === undefined) return typeMarkdown(data, type);
  return (hasFields(type) && !argument ? fieldMarkdown : inputMarkdown)(
    data,
    page.coordinate,
    type,
    argument ?? member,
  );
}

function typeMarkdown(data: PageData, type: Definition): string[] {
  const { schema, analyser } = data;
  const { name, kind, interfaces, locations, members } = type;
  const names = (coordinates: readonly string[]): string =>
    listSome(
      coordinates.map((one) => code(one)),
      MOST_RELATED,
    );
  const what = [
    `${capitalize(KIND_NAMES[kind])}.`,
    interfaces.length > 0 && `It implements ${names(interfaces)}.`,
    locations.length > 0 && `It applies to ${names(locations)}.`,
  ];
  const head = pageHead(data, name, what.filter(Boolean).join(' '), type);
  const routes = analyser.routes(name).map(({ steps }) => steps.map((step) => code(stepCoordinate(step))));
  const users = analyser.references(name).filter((one) => one.kind !== 'implementer');
  const implementers = kind === 'interface' ? (analyser.possibleTypes().get(name) ?? []) : [];
  const paths = section('Paths from root', [
    bullets(routes.filter(({ length }) => length > 0 && length <= MOST_RELATED).map((steps) => steps.join(' → '))),
  ]);
  const related = [
    nameList(
      'Implemented by',
      implementers.toSorted().map((one) => code(one)),
    ),
    nameList(
      'Operations',
      analyser.rootFields(name).map(({ coordinate }) => code(coordinate)),
    ),
    nameList('Used by', users.map(({ coordinate }) => code(coordinate)).toSorted()),
  ];
  // In a site, a root's list is the way to its operations' files.
  const links =
    data.site && operationOwnersOf(schema).has(name)
      ? [members.map((one) => reference(data, memberCoordinate(name, one.name))).join(', ')]
      : [];
  const body: Part = { name, write: (detail) => typeBody(type, detail).join('\n\n') };
  const room = new Room([...head, ...paths]);
  room.require([body, ...related]);
  room.spendOn([body, ...related]);
  const example = members.find(({ args }) => args.length > 0) ?? members[0];
  return [
    ...head,
    ...section(
      kind === 'enum' ? 'Values' : kind === 'scalar' ? 'Format' : `${capitalize(MEMBER_NAMES[kind])}s`,
      room.textsOf([body]),
    ),
    ...section('Their pages', links),
    ...paths,
    ...room.textsOf(related).filter(Boolean),
    ...room.leftOut([body], () => howToAsk(data, memberCoordinate(name, example?.name ?? ''))),
  ];
}

function topicMarkdown(data: PageData, { name, operations, nestedQueries, types }: Topic): string[] {
  const list = (fields: readonly RootField[], hasSummaries: boolean): string =>
    bullets(
      fields.map(({ coordinate, summary, isDeprecated }) =>
        [reference(data, coordinate), isDeprecated ? '(deprecated)' : hasSummaries && escapeMarkdown(summary)]
          .filter(Boolean)
          .join(' '),
      ),
    );
  const groups = [...groupByAction(operations), ['Nested queries', nestedQueries] as const];
  const body: Part = {
    name,
    write: (detail) => groups.flatMap(([action, own]) => section(action, [list(own, detail !== 'names')])).join('\n\n'),
  };
  const head = [`# ${escapeMarkdown(name)}`, 'A topic.'];
  const parts = [
    body,
    nameList(
      'Types',
      types.map((type) => reference(data, type)),
    ),
  ];
  const room = new Room(head);
  room.require(parts);
  room.spendOn(parts);
  return [
    ...head,
    ...room.textsOf(parts).filter(Boolean),
    ...room.leftOut([body], () => howToAsk(data, operations[0]?.coordinate ?? '')),
  ];
}

/** A section that says itself how many names it had no room for. */
function nameList(heading: string, names: readonly string[]): Part {
  const write: Part['write'] = (detail) =>
    section(heading, [listSome(names, detail === 'whole' ? Infinity : MOST_RELATED)]).join('\n\n');
  return { name: heading, write };
}
