import Elk from 'elkjs';
import { layOut } from './map/layOut';
import { buildSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { GENERATED_API } from '../../tests/support/generatedApi';
import { githubJson, read } from '../../tests/support/schemas';
import { SHOP } from '../../tests/support/shop';
import { SdlWriter } from '../core/SdlWriter';
import { findHelperTypes } from '../schema/helperTypes';
import { Analyser } from './Analyser';

const analyse = async (source) => new Analyser((await read(source)).schema);
const github = await analyse(githubJson());
const names = (items) => items.map(({ name }) => name);

test('main types come from structure, and have their operations', () => {
  expect(names(github.mainTypes()).slice(0, 6)).toEqual(
    expect.arrayContaining(['Repository', 'User', 'Issue', 'PullRequest', 'Organization']),
  );
  expect(names(github.rootFields('Label'))).toEqual(
    expect.arrayContaining(['createLabel', 'updateLabel', 'deleteLabel']),
  );
});

test('in a generated API, everything but the tables is a helper', async () => {
  const { schema } = await read(GENERATED_API);
  const helpers = findHelperTypes(schema);
  const others = [...schema.definitions.values()].filter(({ name, kind }) => kind !== 'scalar' && !helpers.has(name));
  expect(names(others)).toEqual(['Query', 'Mutation', 'customers', 'invoices', 'line_items', 'categories']);
});

test.each([
  ['GitHub', () => github, 14],
  ['the shop', () => analyse(SHOP), 9],
])('the map of %s has no card over another or over an edge', async (_, open, count) => {
  const analyser = await open();
  const draw = async (types, previous) =>
    layOut(new Elk(), analyser.mapCards({ types, expanded: [], showsInputs: false }), previous);
  const { cards, edges } = await draw(analyser.startingTypes());
  const overlaps = (a, b) =>
    a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect([cards.length, cards.filter((a) => cards.some((b) => overlaps(a, b)))]).toEqual([count, []]);
  expect(edges.length).toBeGreaterThan(count / 2);
  for (const { path } of edges) {
    const points = Array.from(path.matchAll(/[MLQ]([\d.]+) ([\d.]+)/g), ([, x, y]) => ({ x: Number(x), y: Number(y) }));
    const segments = points.slice(1).map((to, index) => {
      const from = points[index];
      return {
        x: Math.min(from.x, to.x) + 1,
        y: Math.min(from.y, to.y),
        width: Math.abs(from.x - to.x) - 2,
        height: Math.abs(from.y - to.y),
      };
    });
    expect(cards.filter((card) => segments.some((segment) => overlaps(card, segment)))).toEqual([]);
  }

  const fewer = await draw(analyser.startingTypes().slice(0, -1));
  const grown = await draw(analyser.startingTypes(), fewer.cards);
  const order = (drawing) =>
    names(drawing.cards.slice(0, count - 1).toSorted((a, b) => a.column - b.column || a.y - b.y));
  expect(order(grown)).toEqual(order(fewer));
});

test('a type that 20,000 fields use, and an input that holds itself, are drawn', async () => {
  const users = Array.from({ length: 20_000 }, (_, index) => `type T${index} { hub(where: Where): Hub }`).join('\n');
  const analyser = await analyse(`type Query { t: T0 } type Hub { id: ID } input Where { and: [Where] } ${users}`);
  const cards = analyser.mapCards({
    types: analyser.withNeighbours('Hub', []),
    expanded: [],
    showsInputs: true,
  });
  expect(names(cards)).toEqual(
    ['T0', 'T1', 'T2', 'T3', 'Hub', 'Where'].map((name) => (name.startsWith('T') ? expect.any(String) : name)),
  );
});

test.each(['Mutation.place', 'Query.tea,Query.search, Subscription.brewing'])(
  'the slice %s is a valid schema',
  async (slice) => {
    const { text } = new SdlWriter((await read(SHOP)).schema).sdl({ slice });
    expect(validateSchema(buildSchema(text))).toEqual([]);
    expect(text).not.toContain('teas(');
  },
);
