import type { Evidence } from './evidence.ts';
import { symptomsOf, type Remedy, type Symptom } from './symptoms.ts';
import type { Verdict, VerdictKind } from './verdict.ts';

/** What a verdict means for its owner, and what the app can do next. */
export interface Guidance {
  code: VerdictKind | 'weak-power' | 'follows-loop';
  remedy?: Remedy | 'choose-port';
}

const REMEDIES: Partial<Record<VerdictKind, Guidance['remedy']>> = {
  stuck: 'check-card',
  'restart-loop': 'check-card',
  'wrong-socket': 'choose-port',
  silence: 'choose-port',
  'unknown-device': 'choose-port',
};

export function guidanceFor({ kind, followsLoop }: Verdict, { failedStarts }: Evidence): Guidance {
  if (kind === 'restart-loop' && failedStarts.includes('brownout')) return { code: 'weak-power' };
  if (followsLoop) return { code: 'follows-loop', remedy: 'check-card' };
  return { code: kind, remedy: REMEDIES[kind] };
}

/** What every display shows until it has been given a network. */
const NOT_SET_UP: Symptom['code'][] = [
  'no-network-saved',
  'access-point',
  'access-point-misnamed',
  'clock-offline',
];

/** Whether the stock firmware runs, with nothing wrong that setting it up would not cure. */
export function isHealthyStock({ kind, model }: Verdict, evidence: Evidence): boolean {
  // The Pico's published card has this picture in another folder, so every new one misses it.
  const missesOnlyHome = evidence.seen['picture-missing']?.startsWith('/rdc/gear.rdc');
  const isHarmless = ({ code }: Symptom) =>
    NOT_SET_UP.includes(code) || (code === 'picture-missing' && missesOnlyHome);
  return kind === 'stock' && symptomsOf(evidence, model).every(isHarmless);
}

/** Only an ESP32 has the boot ROM that can reach the card. */
export function suitsBootRom({ kind, model, followsLoop }: Verdict): boolean {
  const kinds: VerdictKind[] = ['stock', 'stuck', 'restart-loop', 'silence'];
  return (
    kind === 'boot-loader' || (model === 'rd56c' && (followsLoop === true || kinds.includes(kind)))
  );
}
