import { buildSchema, graphql } from 'graphql';
import { answering } from '../support/servers';
import { expect, test } from './fixtures';

const SDL = `type Query { teas(first: Int, after: String): TeaConnection }
type TeaConnection { nodes: [Tea], pageInfo: PageInfo } type PageInfo { hasNextPage: Boolean!, endCursor: String } type Tea { name: String }
type Mutation { "Orders tea." order(input: OrderInput!): OrderPayload, other: Int } type OrderPayload { userErrors: [String] }
input OrderInput { "For the packer. It is never printed." note: String, by: Key, lines: [LineInput!] }
input LineInput { grams: Int! } input Key @oneOf { id: ID, name: String }`;
const ROOT = {
  teas: ({ after }) => ({
    nodes: [{ name: after ? 'Sencha' : 'Assam' }],
    pageInfo: { hasNextPage: !after, endCursor: 'c' },
  }),
  order: ({ input }) => ({ userErrors: [JSON.stringify(input)] }),
};

test('from an operation’s page, by the form, to a response that belongs to it', async ({ app, page, serve }) => {
  const schema = buildSchema(SDL);
  const server = await serve(
    answering(async ({ query, variables }) => ({
      body: await graphql({ schema, source: query, rootValue: ROOT, variableValues: variables }),
    })),
  );
  await app.visit('schema/Mutation.order', server.url);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('order');
  await expect(page.getByRole('main')).toContainText('It is never printed.');
  await app.region('Example').getByRole('link', { name: 'Try it' }).click();

  const control = (name) => app.region('Variables form').getByLabel(name, { exact: true });
  await control('Null for input.note').click();
  await control('Send input.by').check();
  await control('input.by').selectOption('name');
  await control('input.by.name').pressSequentially('Earl Grey');
  await control('Send input.lines').check();
  await control('input.lines.0.grams').fill('much');
  await expect(control('input.lines.0.grams')).toHaveAttribute('aria-invalid', 'true');
  await control('input.lines.0.grams').fill('250');
  await app.button('Run operation').dblclick();
  await expect(app.region('Response')).toContainText(/reports errors.*null.*Earl Grey.*250/s);

  await control('input.by.name').press('Enter');
  await control('input.by.name').press('Backspace');
  await page.keyboard.type('!');
  await expect(control('input.by.name')).toHaveValue('Earl Grey!');
  await expect(app.region('Response')).toContainText('has changed since');

  const link = decodeURIComponent(await app.copied('Copy link'));
  expect([link.includes('mutation Order'), link.includes('Earl')]).toEqual([true, false]);

  const address = page.url();
  await page.getByRole('link', { name: /start page/ }).click();
  await page.goBack();
  await expect(app.region('Response')).toContainText('reports errors');

  await page.goto(address.replace('#/run', '#/run/Query.teas'));
  await expect(app.region('Response')).toContainText('No response yet');
  await app.button('Run operation').click();
  await app.button('Next page').click();
  await expect(app.region('Response')).toContainText('Sencha');
  await app.button('Bring it back').click();
  await expect(app.region('Response')).toContainText('The response is not kept');
});
