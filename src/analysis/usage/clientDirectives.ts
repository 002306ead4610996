/** Directives that a client library or its compiler takes out before anything is sent. */
export const CLIENT_DIRECTIVES: ReadonlySet<string> = new Set(
  [
    // Relay
    'alias appendEdge appendNode argumentDefinitions arguments assignable catch connection dangerously_unaliased_fixme deleteEdge deleteRecord',
    'inline live match module no_inline preloadable prependEdge prependNode raw_response_type refetchable relay relay_test_operation required',
    'stream_connection throwOnFieldError uncheckedArguments_DEPRECATED updatable waterfall defer stream',
    // Apollo's clients, urql, gql.tada and Houdini
    'client export nonreactive unmask rest type persist nonnull optional populate _optional _required _unmask _relayPagination _simplePagination',
    'list paginate prepend append allLists parentID when when_not with cache load loading blocking mask_enable mask_disable optimisticKey dedupe',
  ].flatMap((line) => line.split(' ')),
);

/** The client answers a selection with one of these itself. */
export const LOCAL_DIRECTIVES: ReadonlySet<string> = new Set(['client', 'rest']);
