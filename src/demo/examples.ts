export interface Example {
  readonly title: string;
  readonly query: string;
  readonly variables: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: 'Search a union',
    query: `query Search($text: String) {
  search(text: $text) {
    __typename
    ... on Human {
      name
      height(unit: FOOT)
    }
    ... on Droid {
      name
      primaryFunction
    }
    ... on Starship {
      name
      length
    }
  }
}
`,
    variables: '{\n  "text": "an"\n}',
  },
  {
    title: 'Two mutations in series',
    query: `# Mutations run in order, so the second finds the ship gone.
mutation ScrapTwice($id: ID!) {
  first: deleteStarship(id: $id)
  second: deleteStarship(id: $id)
}
`,
    variables: '{\n  "id": "3003"\n}',
  },
  {
    title: 'Defer a slow field',
    query: `query Luke {
  human(id: "1000") {
    name
    ... @defer(label: "archives") {
      dossier
    }
  }
}
`,
    variables: '',
  },
  {
    title: 'Follow new reviews',
    query: `# Run FollowReviews. Then pick WriteReview, and run that too.
subscription FollowReviews {
  reviewCreated {
    episode
    stars
    commentary
  }
}

mutation WriteReview($review: ReviewInput!) {
  createReview(episode: JEDI, review: $review) {
    stars
    writtenOn
  }
}
`,
    variables: '{\n  "review": { "stars": 5, "commentary": "The forest moon earns its keep." }\n}',
  },
];
