import type { Evidence } from './evidence.ts';
import type { Remedy } from './symptoms.ts';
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
  stranger: 'choose-port',
};

export function guidanceFor({ kind, followsLoop }: Verdict, { failedStarts }: Evidence): Guidance {
  if (kind === 'restart-loop' && failedStarts.includes('brownout')) return { code: 'weak-power' };
  if (followsLoop) return { code: 'follows-loop', remedy: 'check-card' };
  return { code: kind, remedy: REMEDIES[kind] };
}

/** Only an ESP32 has the boot ROM that can reach the card. */
export function suitsBootRom({ kind, model, followsLoop }: Verdict): boolean {
  const kinds: VerdictKind[] = ['stock', 'stuck', 'restart-loop', 'silence'];
  return (
    kind === 'boot-loader' || (model === 'rd56c' && (followsLoop === true || kinds.includes(kind)))
  );
}
