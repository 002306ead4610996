import type { Character, Episode, Galaxy, Review, Starship } from './galaxy';

type Resolved = Readonly<Record<string, unknown>>;
type ById = { readonly id: string };
type ByEpisode = { readonly episode?: Episode };
type InUnit = { readonly unit: 'METER' | 'FOOT' };

const DOSSIER_MILLISECONDS = 1500;
const METRES_IN_A_FOOT = 0.3048;

/** The root value: graphql-js calls each function with the arguments of the field of its name. */
export function createRoot(galaxy: Galaxy): Resolved {
  const followers = new Set<(review: Review) => void>();
  const character = (one: Character): Resolved => ({
    ...one,
    height: ({ unit }: InUnit) => convert(one.metres, unit),
    dossier: () =>
      new Promise((resolve) =>
        setTimeout(resolve, DOSSIER_MILLISECONDS, `${one.name} is seen in ${one.appearsIn.length} of the films.`),
      ),
    friends: () => galaxy.characters.filter(({ id }) => one.friendIds.includes(id)).map(character),
    starships: () => galaxy.starships.filter(({ id }) => one.starshipIds?.includes(id)).map(starship),
  });
  const find = (type: Character['__typename'], id: string): Character[] =>
    galaxy.characters.filter((one) => one.__typename === type && one.id === id);

  return {
    hero: ({ episode }: ByEpisode) =>
      (episode === 'EMPIRE' ? find('Human', '1000') : find('Droid', '2001')).map(character)[0],
    reviews: ({ episode }: ByEpisode) => galaxy.reviews.filter((review) => review.episode === episode),
    search: ({ text }: { text?: string | null }) =>
      [...galaxy.characters.map(character), ...galaxy.starships.map(starship)].filter(({ name }) =>
        String(name)
          .toLowerCase()
          .includes(text?.toLowerCase() ?? ''),
      ),
    human: ({ id }: ById) => find('Human', id).map(character)[0],
    droid: ({ id }: ById) => find('Droid', id).map(character)[0],
    starship: ({ id }: ById) => galaxy.starships.filter((ship) => ship.id === id).map(starship)[0],

    createReview: ({ episode, review }: ByEpisode & { review: Pick<Review, 'stars' | 'commentary'> }) => {
      if (review.stars < 1 || review.stars > 5) throw new Error('A review gives from 1 to 5 stars.');
      const created = { ...review, episode, writtenOn: new Date().toISOString().slice(0, 10) };
      galaxy.reviews.push(created);
      for (const tell of followers) tell(created);
      return created;
    },
    rateFilm: ({ episode, rating }: { episode: Episode; rating: string }) => {
      const film = galaxy.films.find((one) => one.episode === episode) ?? missing('film', episode);
      film.viewerRating = rating;
      return { ...film, characters: galaxy.characters.filter((one) => one.appearsIn.includes(episode)).map(character) };
    },
    updateHumanName: ({ id, name }: ById & { name: string }) =>
      character(Object.assign(find('Human', id)[0] ?? missing('human', id), { name })),
    deleteStarship: ({ id }: ById) => {
      if (!galaxy.starships.some((ship) => ship.id === id)) missing('starship', id);
      galaxy.starships = galaxy.starships.filter((ship) => ship.id !== id);
      return id;
    },

    reviewCreated: ({ episode }: ByEpisode) => followReviews(followers, episode),
  };
}

/** Not a generator, which could not be stopped while it waits for the next review. */
function followReviews(
  followers: Set<(review: Review) => void>,
  episode: Episode | undefined,
): AsyncIterableIterator<Resolved> {
  let tell: (review: Review) => void;
  const reader = new ReadableStream<Resolved>({
    start(controller) {
      tell = (review) => {
        if (!episode || review.episode === episode) controller.enqueue({ reviewCreated: review });
      };
      followers.add(tell);
    },
    cancel: () => void followers.delete(tell),
  }).getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Resolved>>,
    return: async () => ({ done: true, value: await reader.cancel() }),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

function starship(ship: Starship): Resolved {
  return { ...ship, __typename: 'Starship', length: ({ unit }: InUnit) => convert(ship.metres, unit) };
}

function convert(metres: number | undefined, unit: InUnit['unit']): number | undefined {
  return metres !== undefined && unit === 'FOOT' ? Math.round((metres / METRES_IN_A_FOOT) * 100) / 100 : metres;
}

function missing(what: string, id: string): never {
  throw new Error(`There is no ${what} with the id ${id}.`);
}
