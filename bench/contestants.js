/** For each page: the link that opens an endpoint, and the selectors that match once its types can be browsed. */
export const CONTESTANTS = {
  Floor: {
    link: (endpoint) => `/floor/floor.html?endpoint=${endpoint}`,
    ready: ['#root:not(:empty)'],
  },
  GraphiQL: {
    link: (endpoint) => `/graphiql/graphiql.html?endpoint=${endpoint}`,
    ready: ['.graphiql-doc-explorer-schema-type-row'],
  },
  Voyager: {
    link: (endpoint) => `/voyager/voyager.html?endpoint=${endpoint}`,
    ready: ['.typelist-item'],
    map: { ready: ['svg .node'] },
    // It lays out its graph for minutes, in a worker that cannot be measured meanwhile.
    hasBusyWorker: true,
  },
  Schemascope: {
    // The longest page in GitHub's schema, bar Mutation.
    link: (endpoint) => `/ours/#/schema/Repository?endpoint=${encodeURIComponent(endpoint)}`,
    ready: ['nav[aria-label=Types] a', 'main h1', 'main .member'],
    map: {
      link: (endpoint) => `/ours/#/map?endpoint=${encodeURIComponent(endpoint)}`,
      ready: ['main svg [data-kind]'],
    },
  },
};
