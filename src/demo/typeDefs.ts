export const TYPE_DEFS = /* GraphQL */ `
  """
  The people, droids and ships of the original *Star Wars* trilogy.

  This schema runs inside the page. Nothing leaves your browser, and a reload undoes every mutation.
  """
  schema {
    query: Query
    mutation: Mutation
    subscription: Subscription
  }

  "Where every question about the galaxy starts."
  type Query {
    "The character at the heart of a film: Luke in *The Empire Strikes Back*, and R2-D2 otherwise."
    hero("Leave it out for the hero of the whole trilogy." episode: Episode): Character
    "What viewers said of a film, oldest first."
    reviews(episode: Episode!): [Review!]!
    "Humans, droids and starships, by name."
    search("Part of a name, in any case. Leave it out to list everything." text: String): [SearchResult!]!
    "One human, or \`null\` when none has that id."
    human("Humans are numbered from 1000." id: ID!): Human
    "One droid, or \`null\` when none has that id."
    droid("Droids are numbered from 2000." id: ID!): Droid
    "One starship, or \`null\` when none has that id."
    starship("Starships are numbered from 3000." id: ID!): Starship
  }

  "Changes to the galaxy. Several in one operation run in order, one after the other."
  type Mutation {
    "Adds a review, and tells those who follow \`reviewCreated\`."
    createReview("Leave it out to review the whole trilogy." episode: Episode, review: ReviewInput!): Review
    "Records your verdict on a film, in place of any earlier one."
    rateFilm(episode: Episode!, rating: FilmRating!): Film
    "Renames a human. It fails when none has that id."
    updateHumanName(id: ID!, name: String!): Human
    "Scraps a starship and gives its id. It fails when the ship is already gone."
    deleteStarship(id: ID!): ID
  }

  "Events, as they happen."
  type Subscription {
    "Fires each time \`createReview\` succeeds."
    reviewCreated("Follow one film only." episode: Episode): Review
  }

  "Anyone with a part in the story, born or built."
  interface Character {
    id: ID!
    "What the others call them."
    name: String!
    "Those they would cross the galaxy for."
    friends: [Character!]!
    "The films in which they are seen."
    appearsIn: [Episode!]!
  }

  "A character of flesh and blood, or mostly so."
  type Human implements Character {
    id: ID!
    "What the others call them."
    name: String!
    "Those they would cross the galaxy for."
    friends: [Character!]!
    "The films in which they are seen."
    appearsIn: [Episode!]!
    "Where they grew up, if anyone knows."
    homePlanet: String
    "How tall they stand."
    height(unit: LengthUnit = METER): Float
    "Their mass in kilograms."
    mass: Float @deprecated(reason: "Armour and prosthetics made it meaningless. Use \`height\` to tell sizes apart.")
    "The ships that they have flown."
    starships: [Starship!]!
    "Takes the archives a second and a half to find. Try it with \`@defer\`."
    dossier: String
  }

  "A character that was assembled."
  type Droid implements Character {
    id: ID!
    "What the others call them."
    name: String!
    "Those they would cross the galaxy for."
    friends: [Character!]!
    "The films in which they are seen."
    appearsIn: [Episode!]!
    "The job it was built for, which is seldom the one it does."
    primaryFunction: String
  }

  "A craft that can leave an atmosphere."
  type Starship {
    id: ID!
    name: String!
    "From nose to tail."
    length(unit: LengthUnit = METER): Float
  }

  "One film of the trilogy."
  type Film {
    episode: Episode!
    title: String!
    "Its first day in cinemas."
    released: Date!
    "Your verdict, once you have given one with \`rateFilm\`."
    viewerRating: FilmRating
    "Everyone who is seen in it."
    characters: [Character!]!
  }

  "One viewer's opinion."
  type Review {
    "The film, or \`null\` for the whole trilogy."
    episode: Episode
    "From 1 to 5."
    stars: Int!
    commentary: String
    writtenOn: Date!
  }

  "Anything that a search can find."
  union SearchResult = Human | Droid | Starship

  "The films of the original trilogy."
  enum Episode {
    "Episode IV, of 1977."
    NEWHOPE
    "Episode V, of 1980."
    EMPIRE
    "Episode VI, of 1983."
    JEDI
  }

  "A verdict in one gesture."
  enum FilmRating {
    THUMBS_UP
    THUMBS_DOWN
  }

  "The units in which a length can be given."
  enum LengthUnit {
    METER
    "0.3048 of a metre."
    FOOT
  }

  "What a new review says."
  input ReviewInput {
    "From 1 to 5."
    stars: Int!
    commentary: String
  }

  "A calendar day, such as \`1977-05-25\`."
  scalar Date @specifiedBy(url: "https://www.rfc-editor.org/rfc/rfc3339#section-5.6")
`;
