import { ask } from './ask.js';

const { renderVoyager, voyagerIntrospectionQuery } = window.GraphQLVoyager;
renderVoyager(document.getElementById('root'), { introspection: ask({ query: voyagerIntrospectionQuery }) });
