import * as graphql from 'graphql';
import { printSchema } from '../../src/printer/printSchema';
import { readFiles } from '../../src/read/readFiles';

/** Each side starts from the bytes of the response, and ends with a flat string. */
const SIDES = {
  ours: {
    read: async (bytes) => (await readFiles([{ name: 'schema.json', bytes }])).schema,
    print: (schema) => printSchema(schema).text,
  },
  theirs: {
    read: (bytes) => graphql.buildClientSchema(JSON.parse(new TextDecoder().decode(bytes)).data),
    print: graphql.printSchema,
  },
};

let bytes;

window.timePrinter = async (side, endpoint) => {
  bytes ??= new Uint8Array(await (await fetch(endpoint)).arrayBuffer());
  const { read, print } = SIDES[side];
  const start = performance.now();
  const schema = await read(bytes);
  print(schema).trimEnd();
  const fromJson = performance.now() - start;
  // graphql-js builds fields as it first prints them, so only a second printing starts from a finished model.
  const again = performance.now();
  print(schema).trimEnd();
  return { fromJson, fromModel: performance.now() - again };
};
