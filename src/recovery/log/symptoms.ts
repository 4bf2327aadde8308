import { sawStart, TICKS_OF_A_GOOD_START, type Evidence } from './evidence.ts';
import type { StockModel } from './log-line.ts';

/** What the app can do about a symptom, once the card is in a reader. */
export type Remedy = 'check-card' | 'set-wifi';

type SymptomCode =
  | 'card-missing'
  /** The Pico mounts a dead card, and lists it as empty. */
  | 'card-blank'
  | 'no-network-saved'
  | 'join-failed'
  | 'access-point'
  /** The Pico opens it under the saved network's name. */
  | 'access-point-misnamed'
  | 'clock-offline'
  | 'no-time-server'
  | 'picture-missing';

/** Something wrong that the log shows. */
export interface Symptom {
  code: SymptomCode;
  model: StockModel;
  remedy?: Remedy;
}

type Sign = Omit<Symptom, 'model'>;

/** Causes come before what follows from them. */
export function symptomsOf(evidence: Evidence, model = evidence.model ?? 'rd56c'): Symptom[] {
  const { seen } = evidence;
  const card = cardSign(evidence);
  const neverTried = sawStart(evidence) && seen['access-point'] && !seen['join-failed'];
  // Without a card every file is missing, and saying so would only mislead.
  const signs: (Sign | false | '' | undefined)[] = [
    card,
    !card && neverTried && { code: 'no-network-saved', remedy: 'set-wifi' },
    seen['join-failed'] && { code: 'join-failed', remedy: 'check-card' },
    seen['access-point'] &&
      (model === 'rd56m'
        ? { code: 'access-point-misnamed', remedy: 'set-wifi' }
        : { code: 'access-point' }),
    clockSign(evidence),
    !card && lacksPicture(evidence) && { code: 'picture-missing', remedy: 'check-card' },
  ];
  return signs.flatMap((sign) => (sign ? { ...sign, model } : []));
}

function cardSign(evidence: Evidence): Sign | undefined {
  if (evidence.seen['card-failed']) return { code: 'card-missing', remedy: 'check-card' };
  const isBlank = evidence.seen['no-settings'] && lacksPicture(evidence);
  return isBlank ? { code: 'card-blank', remedy: 'check-card' } : undefined;
}

function lacksPicture({ seen }: Evidence): boolean {
  return Boolean(seen['picture-missing'] ?? seen['selection-missing']);
}

function clockSign({ seen, ticks }: Evidence): Sign | undefined {
  // West of Greenwich, a clock that starts from zero shows the last day of 1969.
  if (!/\.19(69|70)$/.test(seen.clock ?? '')) return undefined;
  if (!seen.joined) {
    return { code: 'clock-offline', remedy: seen['access-point'] ? undefined : 'set-wifi' };
  }
  // The time server gets a few seconds to answer.
  return ticks < TICKS_OF_A_GOOD_START ? undefined : { code: 'no-time-server' };
}
