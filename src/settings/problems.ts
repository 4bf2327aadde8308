import type { Credentials, JoinFailure } from '../connection/control.ts';
import type { NoFacts } from '../support/problem.ts';
import type { PictureFault } from './pictures/picture-check.ts';

declare module '../support/problem.ts' {
  interface ProblemFacts {
    'settings/newer-file': { path: string };
    'settings/display-name-too-long': { max: number };

    'settings/unfit-picture': { path: string; fault: PictureFault };
    /** `path` is the picture to blame. Without it, the cause is the lack of a weather report. */
    'settings/mode-would-crash': { path?: string };

    'settings/network-name-empty': NoFacts;
    'settings/network-name-too-long': { bytes: number; max: number };
    'settings/password-too-short': { min: number };
    'settings/password-too-long': { max: number };
    'settings/invisible-character': { half: keyof Credentials };
    'settings/network-needs-usb': NoFacts;
    'settings/no-networks': NoFacts;
    'settings/not-joined': { network: string; reason: JoinFailure };
    'settings/join-unverifiable': { network: string };
    'settings/open-network-unsupported': NoFacts;
    'settings/wifi-half-saved': NoFacts;

    'settings/unknown-zone': { typed: string };

    'settings/malformed-key': NoFacts;
    'settings/city-too-long': { max: number };
    'settings/unknown-country': { country: string };
    'settings/weather-incomplete': NoFacts;
    'settings/weather-unreachable': NoFacts;
    'settings/weather-key-refused': NoFacts;
    'settings/weather-unknown-city': { city: string };
    'settings/weather-rate-limited': NoFacts;
    'settings/weather-failed': { status: number };
    'settings/weather-empty': NoFacts;
  }
}
