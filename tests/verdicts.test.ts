/** The promises of `check` and `diff`, on generated projects. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkOperations, diffSchemas, readSchema } from '../src/core';
import { operationsOfSchema } from '../src/core/assignOperations';
import { checkProject, usageOf } from '../src/core/checkOperations';
import { projectInMemory } from '../src/core/projectInMemory';
import { readNamedFiles, readProjectSchema } from '../src/core/readSchema';
import { readOperations } from '../src/server/ci/input';
import { generatedProject, operationSlot, UNRELATED } from './support/generatedProject';
import { projectOf, TEAS, writeProject } from './support/projects';
import { introspectionOf, named } from './support/schemas';

const RUNS = { seed: 42, numRuns: 250 };
const teas = readNamedFiles([{ name: 'teas.graphql', bytes: Buffer.from(TEAS) }], {});
const listOf = (files) => Object.entries(files).map(([name, text]) => ({ name, text }));
const check = (files, schema) => checkProject(projectInMemory(listOf(files)).project, schema, {});
const withOrWithoutSchema = fc.constantFrom(undefined, teas);
const isSkipped = ({ skipped }, path) =>
  skipped.some(({ file }) => file === path || (file.endsWith('/') && path.startsWith(file)));
const findingsOf = ({ errors }, prefix = '') =>
  errors.map(({ file, line, column, message }) => `${posix.join(prefix, file)}:${line}:${column}: ${message}`);

test('an error in any file that the ledger does not list as skipped fails the run', () =>
  fc.assert(
    fc.asyncProperty(generatedProject, operationSlot, withOrWithoutSchema, async ({ files, fileFor }, slot, schema) => {
      const [path, text] = fileFor({ ...slot, isWrong: true }, 9);
      const { verdict, report } = await check({ ...files, [path]: text }, schema);
      if (isSkipped(report, path)) return;
      expect(verdict).not.toBe('pass');
      if (verdict === 'fail') expect(report.errors.map(({ file }) => file)).toContain(path);
    }),
    RUNS,
  ));

test('a valid operation or an unrelated file never turns a failure into a pass', () =>
  fc.assert(
    fc.asyncProperty(
      generatedProject,
      fc.oneof(operationSlot, fc.constantFrom(...UNRELATED)),
      withOrWithoutSchema,
      async ({ files, fileFor }, added, schema) => {
        const [path, text] = Array.isArray(added)
          ? [`app/${added[0]}`, added[1]]
          : fileFor({ ...added, isWrong: false }, 9);
        fc.pre(!(path in files) && (await check(files, schema)).verdict === 'fail');
        expect((await check({ ...files, [path]: text }, schema)).verdict).not.toBe('pass');
      },
    ),
    RUNS,
  ));

test('deleting what is listed as skipped changes no finding', () =>
  fc.assert(
    fc.asyncProperty(generatedProject, withOrWithoutSchema, async ({ files }, schema) => {
      const { report, verdict } = await check(files, schema);
      fc.pre(verdict !== 'unknown');
      const rest = Object.fromEntries(Object.entries(files).filter(([path]) => !isSkipped(report, path)));
      expect(findingsOf((await check(rest, schema)).report)).toEqual(findingsOf(report));
    }),
    RUNS,
  ));

test('a file gets the same findings from the root, from its own folder, from the library and in the page', async () => {
  const reading = await readSchema(TEAS);
  await fc.assert(
    fc.asyncProperty(generatedProject, withOrWithoutSchema, async ({ files }, schema) => {
      const root = writeProject(mkdtempSync(join(tmpdir(), 'schemascope-')), files);
      const from = async (folder) => checkProject((await readOperations(join(root, folder))).project, schema, {});
      try {
        const whole = await from('');
        fc.pre(whole.verdict !== 'unknown');
        const expected = findingsOf(whole.report);
        for (const folder of ['web', 'app/src'].filter((one) =>
          Object.keys(files).some((path) => path.startsWith(one)),
        )) {
          const { verdict, report } = await from(folder);
          const own = expected.filter((line) => line.startsWith(folder));
          // From a folder, a schema that no config names is out of sight, and a named one may be the only API left.
          const found = findingsOf(report, folder).filter((line) => !isSkipped(whole.report, line.split(':')[0]));
          if (verdict !== 'unknown') expect(found).toEqual(own);
        }
        if (schema !== undefined)
          return void expect(findingsOf(await checkOperations(reading, listOf(files)))).toEqual(expected);
        const project = await projectOf(files);
        const shown = [];
        for (const one of project.schemas) {
          const usage = usageOf(readProjectSchema(project, one, {}), operationsOfSchema(project, one).operations);
          shown.push(...findingsOf(usage.report()));
        }
        expect([...new Set(shown)].toSorted()).toEqual(expected.toSorted());
      } finally {
        rmSync(root, { recursive: true });
      }
    }),
    { ...RUNS, numRuns: 120 },
  );
});

const SHOP = [
  'type Query { tea(where: Where): Tea, find: Found }',
  'type Tea { id: ID, grade: Grade, pot: Pot }',
  'type Pot { id: ID, litres: Int }',
  'union Found = Tea | Pot',
  'input Where { name: String, grade: Grade }',
  'enum Grade { LEAF, DUST }',
];
const REMOVALS = [', litres: Int', ', DUST', 'name: String, ', ' | Pot', ', pot: Pot'];
const TYPES = ['Query', 'Tea', 'Pot', 'Found', 'Where', 'Grade'];

function inJson(damage) {
  return (sdl, index) => {
    const __schema = introspectionOf(sdl.join('\n'));
    const errors = damage(named(__schema.types, TYPES[index]), __schema);
    return JSON.stringify({ data: { __schema }, errors });
  };
}
const LISTS = { fields: null, inputFields: null, enumValues: null, possibleTypes: null };
const DAMAGES = [
  inJson((type) => void (type.name !== 'Query' && (type.fields ?? type.inputFields ?? type.enumValues)?.splice(0))),
  inJson((type) => void Object.assign(type, LISTS)),
  inJson((type) => Object.keys(LISTS).forEach((key) => type[key]?.pop()) ?? [{ message: 'Not allowed' }]),
  inJson((type) => Object.keys(LISTS).forEach((key) => type[key]?.fill(null, 1))),
  inJson((type, { types }) => void types.splice(types.indexOf(type), 1)),
  (sdl, index) => inJson(() => undefined)(sdl, 0).slice(0, -1 - index * 300),
  (sdl, index) => sdl.toSpliced(Math.max(index, 1), 1).join('\n'),
  (sdl, index) => sdl.slice(0, Math.max(index, 1)).join('\n'),
  (sdl, index) => sdl.with(index, sdl[index].replace(/[{=]/, '$& !')).join('\n'),
  (sdl) => ['type Pot { litres: String }', ...sdl].join('\n'),
];

test('a damaged reading never turns a failure into a pass', async () => {
  const verdictOf = (work) =>
    work().then(
      ({ verdict }) => verdict,
      ({ code }) => (typeof code === 'string' ? 'unknown' : 'crashed'),
    );
  const operations = [{ name: 'a.gql', text: '{ tea { pot { litres { x } } } }' }];
  for (const damage of DAMAGES) {
    for (const index of TYPES.keys()) {
      const damaged = () => readSchema(damage(SHOP, index));
      expect(await verdictOf(async () => checkOperations(await damaged(), operations))).toMatch(/unknown|fail/);
      for (const removal of REMOVALS) {
        const next = await readSchema(SHOP.join('\n').replace(removal, ''));
        expect((await diffSchemas(await readSchema(SHOP.join('\n')), next)).verdict).toBe('fail');
        expect(await verdictOf(async () => diffSchemas(await damaged(), next))).toMatch(/unknown|fail/);
      }
    }
  }
});
