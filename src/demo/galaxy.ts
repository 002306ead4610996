export type Episode = 'NEWHOPE' | 'EMPIRE' | 'JEDI';

export interface Character {
  readonly __typename: 'Human' | 'Droid';
  readonly id: string;
  name: string;
  readonly friendIds: readonly string[];
  readonly appearsIn: readonly Episode[];
  readonly homePlanet?: string;
  readonly metres?: number;
  readonly mass?: number;
  readonly starshipIds?: readonly string[];
  readonly primaryFunction?: string;
}

export interface Starship {
  readonly id: string;
  readonly name: string;
  readonly metres: number;
}

export interface Film {
  readonly episode: Episode;
  readonly title: string;
  readonly released: string;
  viewerRating?: string;
}

export interface Review {
  readonly episode?: Episode;
  readonly stars: number;
  readonly commentary?: string;
  readonly writtenOn: string;
}

export interface Galaxy {
  readonly characters: readonly Character[];
  starships: readonly Starship[];
  readonly films: readonly Film[];
  readonly reviews: Review[];
}

const TRILOGY: readonly Episode[] = ['NEWHOPE', 'EMPIRE', 'JEDI'];

export function createGalaxy(): Galaxy {
  const human = { __typename: 'Human', appearsIn: TRILOGY } as const;
  const droid = { __typename: 'Droid', appearsIn: TRILOGY } as const;
  return {
    characters: [
      {
        ...human,
        id: '1000',
        name: 'Luke Skywalker',
        homePlanet: 'Tatooine',
        metres: 1.72,
        mass: 77,
        friendIds: ['1002', '1003', '2000', '2001'],
        starshipIds: ['3001'],
      },
      {
        ...human,
        id: '1001',
        name: 'Darth Vader',
        homePlanet: 'Tatooine',
        metres: 2.02,
        mass: 136,
        friendIds: [],
        starshipIds: ['3002'],
      },
      {
        ...human,
        id: '1002',
        name: 'Han Solo',
        homePlanet: 'Corellia',
        metres: 1.8,
        mass: 80,
        friendIds: ['1000', '1003', '1004'],
        starshipIds: ['3000', '3003'],
      },
      {
        ...human,
        id: '1003',
        name: 'Leia Organa',
        homePlanet: 'Alderaan',
        metres: 1.5,
        mass: 49,
        friendIds: ['1000', '1002', '2000', '2001'],
      },
      {
        ...human,
        id: '1004',
        name: 'Lando Calrissian',
        appearsIn: ['EMPIRE', 'JEDI'],
        metres: 1.77,
        mass: 79,
        friendIds: ['1002'],
        starshipIds: ['3000'],
      },
      {
        ...droid,
        id: '2000',
        name: 'C-3PO',
        primaryFunction: 'Etiquette and translation',
        friendIds: ['1000', '1003', '2001'],
      },
      {
        ...droid,
        id: '2001',
        name: 'R2-D2',
        primaryFunction: 'Navigation and repair',
        friendIds: ['1000', '1003', '2000'],
      },
    ],
    starships: [
      { id: '3000', name: 'Millennium Falcon', metres: 34.37 },
      { id: '3001', name: 'X-wing', metres: 12.5 },
      { id: '3002', name: 'TIE Advanced', metres: 9.2 },
      { id: '3003', name: 'Shuttle Tydirium', metres: 20 },
    ],
    films: [
      { episode: 'NEWHOPE', title: 'A New Hope', released: '1977-05-25' },
      { episode: 'EMPIRE', title: 'The Empire Strikes Back', released: '1980-05-21' },
      { episode: 'JEDI', title: 'Return of the Jedi', released: '1983-05-25' },
    ],
    reviews: [
      {
        episode: 'NEWHOPE',
        stars: 5,
        commentary: 'A strong case for covering your exhaust ports.',
        writtenOn: '1977-06-01',
      },
      {
        episode: 'EMPIRE',
        stars: 5,
        commentary: 'An awkward family reunion, beautifully lit.',
        writtenOn: '1980-06-01',
      },
      { episode: 'JEDI', stars: 4, commentary: 'Logs beat armour.', writtenOn: '1983-06-01' },
    ],
  };
}
