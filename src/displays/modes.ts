import { msg } from '@lit/localize';
/** A picture that the owner chooses, by a path in a file under /variables. */
export type Selection = 'clockFace' | 'logo' | 'image';

/** What the firmware draws over the background. */
export type Overlay = 'address' | 'analog' | 'digital' | 'logo-clock' | 'weather';

export interface Mode {
  /** As the firmware counts. */
  readonly number: number;
  readonly name: string;
  readonly description: string;
  readonly background: Selection | 'home' | 'weather' | 'black';
  readonly overlay?: Overlay;
}

/** The modes of the RD56c and the RD56m, indexed by number. */
export const RD56_MODES: readonly Mode[] = [
  {
    number: 0,
    get name() {
      return msg('IP address');
    },
    get description() {
      return msg('The network’s name and the display’s address');
    },
    background: 'home',
    overlay: 'address',
  },
  {
    number: 1,
    get name() {
      return msg('Analog clock');
    },
    get description() {
      return msg('Hands over a clock face of your choice');
    },
    background: 'clockFace',
    overlay: 'analog',
  },
  {
    number: 2,
    get name() {
      return msg('Digital clock');
    },
    get description() {
      return msg('The time, the date and the weekday');
    },
    background: 'black',
    overlay: 'digital',
  },
  {
    number: 3,
    get name() {
      return msg('Logo clock');
    },
    get description() {
      return msg('The time over a logo of your choice');
    },
    background: 'logo',
    overlay: 'logo-clock',
  },
  {
    number: 4,
    get name() {
      return msg('Weather');
    },
    get description() {
      return msg('The time, temperature and humidity');
    },
    background: 'weather',
    overlay: 'weather',
  },
  {
    number: 5,
    get name() {
      return msg('Image');
    },
    get description() {
      return msg('A picture or animation of your choice');
    },
    background: 'image',
  },
];

/** OpenWeatherMap's icon numbers, which name the weather mode's backgrounds. */
export const WEATHER_CODES = ['01', '02', '03', '04', '09', '10', '11', '13', '50'] as const;

export type WeatherCode = (typeof WEATHER_CODES)[number];

export function weatherPicturePath(code: WeatherCode): string {
  return `/html/w_images/${code}d.rdc`;
}
