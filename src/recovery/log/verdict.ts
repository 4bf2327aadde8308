import { UsbVendor, type UsbIds } from '../../support/usb-ids.ts';
import { sawStart, type Evidence } from './evidence.ts';
import type { LineKind, StockModel } from './log-line.ts';

const MODEL_BY_VENDOR: Record<number, StockModel> = {
  [UsbVendor.espressif]: 'rd56c',
  [UsbVendor.raspberryPi]: 'rd56m',
};
/** The ESP32-S3's boot loader, on the USB port that its firmware otherwise drives. */
const BOOT_LOADER_PRODUCT = 0x0009;

/** A running display prints once a second. */
const SILENCE_MS = 4000;
/** How long RdLink gets to answer once the main loop runs. */
const ANSWER_MS = 3000;
const UNKNOWN_DEVICE_MS = 6000;
const LONGEST_JOIN_MS = 13_000;
/** With a wrong password, the Pico takes 46 s to start, and then waits for the weather. */
const LONGEST_START_MS: Record<StockModel, number> = { rd56c: 45_000, rd56m: 75_000 };

export type VerdictKind =
  | 'listening'
  | 'starting'
  | 'running'
  | 'stuck'
  | 'stock'
  | 'wrong-socket'
  | 'boot-loader'
  | 'restart-loop'
  | 'silence'
  | 'unknown-device';

/** What is on a cable where RdLink has not answered. */
export interface Verdict {
  kind: VerdictKind;
  /** As the log shows, or else the USB ids suggest. */
  model?: StockModel;
  /** Whether it is clear that RdLink will not answer. It still may, after a restart. */
  settled: boolean;
  /** The port was in a restart loop before it last closed, perhaps with another display on it. */
  followsLoop?: boolean;
}

interface Observations {
  usb: UsbIds;
  evidence: Evidence;
  pendingKind?: LineKind;
  /** How many times in a row the port vanished just after opening. */
  briefOpenings: number;
  /** Whether a start has failed since the port opened. Earlier ones may be another display's. */
  hasFailed: boolean;
  heardAnything: boolean;
  /** Since the port opened or the display started, whichever is later. */
  elapsedMs: number;
  /** Since the first tick of the clock in that time. */
  runningMs?: number;
}

export const LISTENING: Verdict = { kind: 'listening', settled: false };

export function judge(observed: Observations): Verdict {
  const model = modelOf(observed);
  const kind = kindOf(observed, model);
  const settled = !['listening', 'starting', 'running'].includes(kind);
  return { kind, model, settled, followsLoop: !settled && keepsFailing(observed) };
}

/** Until December 2024, the RD56c printed no clock. Other lines show that its main loop runs. */
export function runsWithoutClock(observed: Pick<Observations, 'evidence' | 'usb'>): boolean {
  const { seen } = observed.evidence;
  const hasLooped = 'loop-report' in seen || 'picture-missing' in seen;
  return modelOf(observed) === 'rd56c' && hasLooped && !seen.clock && !seen['server-started'];
}

function modelOf({ evidence, usb }: Pick<Observations, 'evidence' | 'usb'>) {
  return evidence.model ?? MODEL_BY_VENDOR[usb.vendorId ?? 0];
}

export function keepsFailing(observed: Pick<Observations, 'evidence' | 'briefOpenings'>): boolean {
  return observed.evidence.failedStarts.length >= 2 || observed.briefOpenings >= 3;
}

/** An unknown model gets the time of the slower one. */
function kindOf(observed: Observations, model: StockModel = 'rd56m'): VerdictKind {
  const { evidence, elapsedMs, runningMs } = observed;
  const { seen } = evidence;
  if (isInBootLoader(observed)) return 'boot-loader';
  if (!observed.heardAnything && elapsedMs >= SILENCE_MS) return 'silence';
  if (observed.hasFailed && keepsFailing(observed)) return 'restart-loop';
  if (runningMs !== undefined) return runningMs < ANSWER_MS ? 'running' : 'stock';
  if (seen['led-chip']) return 'wrong-socket';
  if (!observed.heardAnything) return 'listening';
  if (sawStart(evidence) || seen.routine || seen['server-started']) {
    return elapsedMs < LONGEST_START_MS[model] ? 'starting' : 'stuck';
  }
  // A slow join prints only dots, with no line break, and that earns it more time.
  const patience = observed.pendingKind ? UNKNOWN_DEVICE_MS : LONGEST_JOIN_MS;
  return elapsedMs < patience ? 'listening' : 'unknown-device';
}

function isInBootLoader({ usb, evidence, pendingKind }: Observations): boolean {
  if (usb.vendorId === UsbVendor.espressif && usb.productId === BOOT_LOADER_PRODUCT) return true;
  // The boot loader prints nothing further, so the redactor never releases its last line.
  if (pendingKind === 'boot-loader') return true;
  return 'boot-loader' in evidence.seen && evidence.ticks === 0;
}
