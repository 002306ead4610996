export { buildSubgraphSchema } from '@apollo/subgraph';
export { composeServices } from '@theguild/federation-composition';
export { default as fastify } from 'fastify';
export { graphql, parse } from 'graphql';
export { default as mercurius } from 'mercurius';
