import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { ask } from './ask.js';

const { data } = await ask({ query: getIntrospectionQuery() });
await navigator.clipboard.writeText(printSchema(buildClientSchema(data)));
document.getElementById('root').textContent = 'Copied';
