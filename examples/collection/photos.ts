import { pick, seeded } from './random.js';

const titles = {
  Peaks: ['High pass', 'North face', 'The saddle', 'Last ridge', 'Base camp'],
  Coast: ['Slack tide', 'Fair wind', 'The sound', 'Open water', 'Far shore'],
  Forest: ['Old pines', 'Tree line', 'The clearing', 'Fox trail', 'Deep woods'],
  Dunes: ['Sand sea', 'Long shadows', 'Dry valley', 'Salt road', 'The drift'],
  City: ['Rooftops', 'Old quarter', 'Skyline', 'Tenth floor', 'Uptown'],
};
const places = ['Chile', 'Japan', 'Morocco', 'New Zealand', 'Canada', 'Portugal', 'Peru', 'Namibia', 'Spain'];
const lights = ['dawn', 'noon', 'dusk', 'night'] as const;
const aspectRatios = [2 / 3, 3 / 4, 4 / 5, 1, 5 / 4, 3 / 2];

export type Subject = keyof typeof titles;
export const subjects = Object.keys(titles) as Subject[];

export interface Photo {
  readonly id: number;
  readonly title: string;
  readonly subject: Subject;
  readonly light: (typeof lights)[number];
  readonly place: string;
  readonly month: string;
  /** Width over height. */
  readonly aspectRatio: number;
}

export interface Album {
  readonly place: string;
  readonly month: string;
  readonly photos: readonly Photo[];
}

const albumCount = 125;
const albumSize = 24;
const random = seeded(7);
const months = new Intl.DateTimeFormat('en', { month: 'long', year: 'numeric' });

/** A trip for each month, the latest first. They are made up, and the same on every visit. */
export const albums: readonly Album[] = Array.from({ length: albumCount }, (_, age) => {
  const place = places[age % places.length] as string;
  const month = months.format(new Date(2025, 9 - age));
  const photos = Array.from({ length: albumSize }, (_, rank): Photo => {
    const subject = pick(subjects, random);
    return {
      id: age * albumSize + rank,
      title: pick(titles[subject], random),
      subject,
      light: pick(lights, random),
      place,
      month,
      aspectRatio: pick(aspectRatios, random),
    };
  });
  return { place, month, photos };
});

export const countOf = (count: number) => `${count.toLocaleString('en')} ${count === 1 ? 'photo' : 'photos'}`;
