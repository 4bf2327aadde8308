import type { UsbIds } from '../../support/usb-ids.ts';
import { sawStart, type Evidence } from './evidence.ts';
import type { LineKind, StockModel } from './log-line.ts';

const ESPRESSIF = 0x303a;
const RASPBERRY_PI = 0x2e8a;
const MODEL_BY_VENDOR: Record<number, StockModel> = {
  [ESPRESSIF]: 'rd56c',
  [RASPBERRY_PI]: 'rd56m',
};
/** The ESP32-S3's boot loader, on the USB port that its firmware otherwise drives. */
const BOOT_LOADER_PRODUCT = 0x0009;

/** A running display prints once a second. */
const SILENCE_MS = 4000;
/** How long RdLink gets to answer once the main loop runs. */
const ANSWER_MS = 3000;
const STRANGER_MS = 6000;
const LONGEST_JOIN_MS = 13_000;
/** The Pico display can spend half a minute on its network, then ten seconds more. */
const LONGEST_START_MS = 45_000;

const NAMES = { rd56c: 'An RD56c', rd56m: 'A Pico display' };

const TITLES = {
  listening: 'Listening to the cable',
  starting: '% is starting',
  running: '% is running',
  stuck: '% does not finish starting',
  stock: '% with stock firmware',
  'wrong-socket': 'The cable is in the RD56c’s wrong socket',
  'boot-loader': 'The chip is waiting in its boot loader',
  'restart-loop': '% is in a restart loop',
  silence: 'The cable is silent',
  stranger: 'This does not sound like a display',
};

export type VerdictKind = keyof typeof TITLES;

/** What is on a cable where RdLink has not answered. */
export interface Verdict {
  kind: VerdictKind;
  /** As the log shows, or else the USB ids suggest. */
  model?: StockModel;
  /** A few words for an owner, with no full stop. */
  title: string;
  /** Whether it is clear that RdLink will not answer. It still may, after a restart. */
  settled: boolean;
}

export interface Hearing {
  usb: UsbIds;
  evidence: Evidence;
  pendingKind?: LineKind;
  /** How many times in a row the port vanished just after opening. */
  briefOpenings: number;
  heardAnything: boolean;
  /** Since the port opened or the display started, whichever is later. */
  elapsedMs: number;
  /** Since the first tick of the clock in that time. */
  runningMs?: number;
}

export const LISTENING: Verdict = { kind: 'listening', title: TITLES.listening, settled: false };

export function judge(hearing: Hearing): Verdict {
  const kind = kindOf(hearing);
  const model = hearing.evidence.model ?? MODEL_BY_VENDOR[hearing.usb.vendorId ?? 0];
  return {
    kind,
    model,
    title: TITLES[kind].replace('%', model ? NAMES[model] : 'A display'),
    settled: !['listening', 'starting', 'running'].includes(kind),
  };
}

function kindOf(hearing: Hearing): VerdictKind {
  const { evidence, elapsedMs, runningMs } = hearing;
  const { seen } = evidence;
  if (isInBootLoader(hearing)) return 'boot-loader';
  if (evidence.failedStarts.length >= 2 || hearing.briefOpenings >= 3) return 'restart-loop';
  if (runningMs !== undefined) return runningMs < ANSWER_MS ? 'running' : 'stock';
  if (seen['led-chip']) return 'wrong-socket';
  if (!hearing.heardAnything) return elapsedMs < SILENCE_MS ? 'listening' : 'silence';
  if (sawStart(evidence) || seen.routine) {
    return elapsedMs < LONGEST_START_MS ? 'starting' : 'stuck';
  }
  // A slow join prints only dots, with no line break, and that earns it more time.
  const patience = hearing.pendingKind ? STRANGER_MS : LONGEST_JOIN_MS;
  return elapsedMs < patience ? 'listening' : 'stranger';
}

function isInBootLoader({ usb, evidence, pendingKind }: Hearing): boolean {
  if (usb.vendorId === ESPRESSIF && usb.productId === BOOT_LOADER_PRODUCT) return true;
  // Its last word has no line after it to clear it.
  if (pendingKind === 'boot-loader') return true;
  return 'boot-loader' in evidence.seen && evidence.ticks === 0;
}
