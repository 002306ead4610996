import { createRequire } from 'node:module';

// These packages require graphql, and an import could give a second copy of it.
const require = createRequire(import.meta.url);

export const { buildSubgraphSchema } = require('@apollo/subgraph');
export const { composeServices } = require('@theguild/federation-composition');
export const { graphql, parse } = require('graphql');
export const fastify = require('fastify');
export const mercurius = require('mercurius');
