import * as fc from 'fast-check';
import { buildSchema, findBreakingChanges, parse, validate, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { generatedSdl, SEEDED } from '../../../tests/support/generatedSdl';
import { failureOf, schemaOf } from '../../../tests/support/schemas';
import { SHOP } from '../../../tests/support/shop';
import { printSchema } from '../../printer/printSchema';
import { isBuiltIn } from '../../schema/builtIns';
import { shapeSchema } from './shapeSchema';

const shop = await schemaOf(SHOP);
const shaped = (options, schema = shop) => printSchema(shapeSchema(schema, options));

/** Each mark may deprecate a member that a contract, a default, a directive or a whole type depends on. */
const knottedSdl = fc.array(fc.constantFrom('', '', '@deprecated'), { minLength: 12, maxLength: 12 }).map(
  (mark) => `directive @allow(if: Where, mood: Mood) on OBJECT | FIELD_DEFINITION
  type Query { live: Int, node: Node ${mark[0]}, teas(where: Where = { deep: { mood: GLAD } }, mood: Mood = SAD): TeaConnection, found(key: Key!): Found }
  type Mutation { brew(input: Brew!): Brewed } type Brewed { tea: Tea, query: Query }
  interface Node { owner(deep: Where ${mark[1]}, size: Int! = 1): Node ${mark[2]} } interface Named implements Node { name: String, owner(deep: Where, size: Int! = 1): Node ${mark[2]} }
  type Tea implements Named & Node @allow(if: { deep: { id: 1 } }, mood: GLAD) { name: String, owner(deep: Where, size: Int!): Pot ${mark[2]}, old: Old }
  type Pot implements Node { owner(deep: Where, size: Int! = 1): Tea ${mark[2]}, held: Found ${mark[3]} }
  type Old { pot: Pot ${mark[4]} } union Found = Old | Pot
  type TeaConnection { edges: [TeaEdge] } type TeaEdge { node: Tea ${mark[5]} }
  enum Mood { GLAD ${mark[6]} SAD ${mark[7]} } enum Size { BIG ${mark[8]} }
  input Where { deep: Deep ${mark[9]}, not: Where } input Deep { id: ID, mood: Mood, more: Where }
  input Key @oneOf { other: Key, deep: Deep ${mark[10]} } input Brew { size: Size!, key: Key!, where: Where ${mark[11]} }`,
);

test.each([
  ['generated', generatedSdl],
  ['knotted', knottedSdl],
])('each slice of a %s schema is valid and sound', (_, sdls) =>
  fc.assert(
    fc.asyncProperty(
      sdls,
      fc.array(fc.nat(), { maxLength: 3 }),
      fc.constantFrom(0, 1, 2, undefined),
      fc.boolean(),
      async (sdl, picks, depth, omitsDeprecated) => {
        const [schema, whole] = [await schemaOf(sdl), buildSchema(sdl)];
        fc.pre(validateSchema(whole).length === 0);
        const own = [...shapeSchema(schema, { omitsDeprecated }).definitions.values()].filter(
          (one) => !isBuiltIn(one) && one.kind !== 'directive',
        );
        const all = own.flatMap(({ name, members }) => [name, ...members.map((member) => `${name}.${member.name}`)]);
        const slice = picks.map((pick) => all[pick % all.length]).join() || undefined;
        const part = buildSchema(shaped({ slice, depth, omitsDeprecated }, schema).text);
        expect([validateSchema(part), findBreakingChanges(part, whole)]).toEqual([[], []]);
      },
    ),
    { ...SEEDED, numRuns: 120 },
  ),
);

test('connections and payloads cost no step, and a field comes with its way from a root', async () => {
  const schema =
    await schemaOf(`type Query { other: Int, shop(id: ID!): Shop } type Shop { name: String, teas(where: Where): TeaConnection }
    type TeaConnection { nodes: [Tea] } type Tea { name: String, farm: Farm } type Farm { name: String } input Where { name: String, farm: FarmWhere } input FarmWhere { id: ID }`);
  const { text, names } = shaped({ slice: ' Shop.teas, ', depth: 1 }, schema);
  expect(names).toEqual(['Query', 'Shop', 'TeaConnection', 'Tea', 'Where']);
  expect(text).toContain('# Cut: 1 more field.\ntype Tea');
  expect(
    validate(buildSchema(text), parse('{ shop(id: 1) { teas(where: { name: "a" }) { nodes { name } } } }')),
  ).toEqual([]);
});

test('a slice declares what its framework would bring, and so builds alone', async () => {
  const schema = await schemaOf('type Query { at: AWSDate @aws_auth(groups: ["a"]) @aws_iam, other: AWSURL }');
  const { text } = shaped({ slice: 'Query.at' }, schema);
  expect([validate(buildSchema(text), parse('{ at }')), text.includes('AWSURL')]).toEqual([[], false]);
});

test('descriptions and deprecated members can be left out', () => {
  expect(shaped({ omitsDescriptions: true }).text).not.toContain('"""');
  expect(shaped({ omitsDeprecated: true }).text).not.toMatch(/colour|DUST|limit|@deprecated/);
});

test.each(['Query.tae', 'tea'])('%s is refused with the nearest name', async (slice) => {
  expect(await failureOf(() => shaped({ slice }))).toMatch(/There is no.*Query\.tea\b/s);
});
