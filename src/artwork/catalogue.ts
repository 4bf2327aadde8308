import { WEATHER_CODES, weatherPicturePath, type Selection } from '../displays/modes.ts';
import type { CardDisplay } from '../displays/profile.ts';
import type { Artwork } from './artwork.ts';
import { clockFace, homeScreen, logo } from './scenes/backdrops.ts';
import { balloon } from './scenes/balloon.ts';
import { lotus } from './scenes/lotus.ts';
import { planet } from './scenes/planet.ts';
import { ribbons } from './scenes/ribbons.ts';
import { sunset } from './scenes/sunset.ts';
import { testPicture } from './scenes/test-picture.ts';
import { WEATHER_ARTWORK } from './scenes/weather.ts';

/** An artwork and its place on a card. `artworkFile` in draw.ts makes its bytes. */
export interface CardPicture {
  readonly path: string;
  readonly artwork: Artwork;
}

const inImages = (artwork: Artwork): CardPicture => ({
  path: `/images/${artwork.name.toLowerCase()}.rdc`,
  artwork,
});

/** A picture that suits each thing that an owner can select. */
export const STARTER_PICTURES: Readonly<Record<Selection, CardPicture>> = {
  clockFace: inImages(clockFace),
  logo: inImages(logo),
  image: inImages(ribbons),
};

/** Those that stand by themselves, in the Image mode. */
export const IMAGE_PICTURES: readonly CardPicture[] = [
  STARTER_PICTURES.image,
  ...[sunset, planet, lotus, balloon].map(inImages),
];

/** All that we have to show. */
export const GALLERY: readonly CardPicture[] = [
  STARTER_PICTURES.clockFace,
  STARTER_PICTURES.logo,
  ...IMAGE_PICTURES,
];

export const TEST_PICTURE: CardPicture = { path: '/images/test-picture.rdc', artwork: testPicture };

/** The pictures that a display's firmware opens by fixed paths: home screen first, then weather. */
export function requiredPictures(display: CardDisplay): CardPicture[] {
  return [
    { path: display.card.homePicture, artwork: homeScreen },
    ...WEATHER_CODES.map((code) => ({
      path: weatherPicturePath(code),
      artwork: WEATHER_ARTWORK[code],
    })),
  ];
}
