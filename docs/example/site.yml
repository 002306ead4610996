logo: logo.svg
color: '#0a7d4f'
links:
  Status: https://status.example.com/
headers:
  Authorization: Bearer YOUR_TOKEN
topics:
  Characters: [Query.hero, Query.human, Query.droid, Query.search, Mutation.updateHumanName]
  Reviews: [Query.reviews, Mutation.createReview, Mutation.rateFilm, Subscription.reviewCreated]
  Starships: [Query.starship, Mutation.deleteStarship]
versions:
  - { name: '1.0', schema: versions/1.0.graphql }
