import * as graphql from 'graphql';
import { printSchema } from '../../src/printer/printSchema';
import { readOpenedFiles } from '../../src/read/readFiles';

const SIDES = {
  ours: {
    read: async (text) => (await readOpenedFiles([{ name: 'schema.json', text, json: JSON.parse(text) }], [])).schema,
    print: (schema) => printSchema(schema).text,
  },
  theirs: {
    read: (text) => graphql.buildClientSchema(JSON.parse(text).data),
    print: graphql.printSchema,
  },
};

window.timePrinter = async (side, endpoint) => {
  const { read, print } = SIDES[side];
  const text = await (await fetch(endpoint)).text();
  let schema;
  return {
    fromJson: await timed(async () => print((schema = await read(text)))),
    // graphql-js builds fields as it first prints them, so only a second printing starts from a finished model.
    fromModel: await timed(() => print(schema)),
  };
};

/** Earlier garbage is collected first, and the result is made one flat string. */
async function timed(write) {
  window.gc();
  const start = performance.now();
  (await write()).trimEnd();
  return performance.now() - start;
}
