import { isCardError } from '../card/card-error.ts';
import type {
  Control,
  Credentials,
  DisplayStatus,
  JoinResult,
  Network,
  Pairing,
} from '../connection/control.ts';
import { wifiText } from '../connection/wifi-text.ts';
import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem } from '../support/problem.ts';
import { blamePath, isLinkError, StatusError } from './link-errors.ts';
import type { Link } from './link.ts';
import { LiveFrames } from './live-frames.ts';
import {
  Command,
  JOIN_OUTCOMES,
  KEY_BYTES,
  MAX_BRIGHTNESS,
  MAX_MODE,
  MAX_NETWORK_NAME_BYTES,
  MAX_PASSWORD_BYTES,
  PairAction,
  SAFE_START_REASONS,
  WIFI_STATES,
} from './protocol/codes.ts';
import { text, u32, u8, type FieldReader, type Fields } from './protocol/fields.ts';

/** As the argument of SET_MODE, it sets no mode. */
export const RESUME_PLAYER = 255;

export class LinkControl implements Control {
  private readonly liveFrames: LiveFrames;

  constructor(private readonly link: Link) {
    this.liveFrames = new LiveFrames(link);
  }

  status(): Promise<DisplayStatus> {
    return this.link.persistently(async ({ session, model, libraryVersion, protocolVersion }) => {
      const results = await session.request(Command.status);
      return {
        model,
        libraryVersion,
        protocolVersion,
        hasCard: results.u8() === 1,
        mode: results.u8(),
        brightness: results.u8(),
        wifi: {
          state: WIFI_STATES[results.u8()] ?? 'offline',
          network: wifiText(results.textBytes()),
          address: results.text(),
        },
        ...(results.hasMore && readPlayback(results)),
      };
    });
  }

  setMode(mode: number): Promise<void> {
    return this.set(Command.setMode, 'mode', mode, MAX_MODE);
  }

  setBrightness(brightness: number): Promise<void> {
    return this.set(Command.setBrightness, 'brightness', brightness, MAX_BRIGHTNESS);
  }

  async resumePlayer(): Promise<void> {
    await this.ask(Command.setMode, [u8(RESUME_PLAYER)]);
  }

  async scan(options: JobOptions = {}): Promise<Network[]> {
    try {
      const results = await this.ask(Command.scan, [], options.signal);
      return results.rows((row) => ({
        signal: row.i8(),
        secured: row.u8() === 1,
        name: row.textBytes(),
      }));
    } catch (cause) {
      if (!(cause instanceof StatusError)) throw cause;
      throw new Problem('link/scan-failed', {}, { cause });
    }
  }

  async join({ name, password }: Credentials, { signal }: JobOptions = {}): Promise<JoinResult> {
    const isPossible = fits(name, MAX_NETWORK_NAME_BYTES) && fits(password, MAX_PASSWORD_BYTES);
    if (name.length === 0 || !isPossible) {
      throw new Problem('link/impossible-credentials', {
        nameBytes: MAX_NETWORK_NAME_BYTES,
        passwordBytes: MAX_PASSWORD_BYTES,
      });
    }
    const results = await this.link.once(async ({ session }) => {
      try {
        return await session.request(Command.join, [text(name), text(password)], { signal });
      } catch (error) {
        // Any new request makes the display give up, and return to the network that it had.
        session.request(Command.status).catch(() => {});
        throw error;
      }
    }, signal);
    const outcome = JOIN_OUTCOMES[results.u8()] ?? 'unknown';
    if (outcome === 'joined') return { joined: true, address: results.text() };
    return { joined: false, reason: outcome };
  }

  async setClock(time: Date): Promise<void> {
    await this.ask(Command.setClock, [u32(Math.round(time.getTime() / 1000))]);
  }

  async reloadSettings(): Promise<void> {
    await this.ask(Command.reload).catch((error: unknown) => {
      throw blamePath(error, '/variables');
    });
  }

  restart(): Promise<void> {
    return this.link.once(async ({ session }) => {
      try {
        await session.request(Command.restart);
        session.end('interrupted');
      } catch (error) {
        // The restart itself can swallow the reply.
        if (!isLinkError(error, 'interrupted')) throw error;
      }
    });
  }

  async pairing(): Promise<Pairing> {
    return readPairing(await this.ask(Command.pair, [u8(PairAction.ask)]));
  }

  async pair({ replace = false } = {}): Promise<Pairing & { key: Bytes }> {
    const action = replace ? PairAction.replaceKey : PairAction.giveKey;
    const seed = crypto.getRandomValues(new Uint8Array(KEY_BYTES));
    const results = await this.changeKey([u8(action), seed]);
    return { ...readPairing(results), key: results.take(KEY_BYTES).slice() };
  }

  async unpair(): Promise<void> {
    await this.changeKey([u8(PairAction.eraseKey)]);
  }

  showFrame(frame: Uint8Array, { signal }: JobOptions = {}): Promise<void> {
    return this.liveFrames.show(frame, signal);
  }

  endShow(): Promise<void> {
    return this.liveFrames.end();
  }

  private changeKey(args: Fields): Promise<FieldReader> {
    return this.ask(Command.pair, args).catch((cause: unknown) => {
      if (!isCardError(blamePath(cause, '/'), 'io')) throw cause;
      throw new Problem('link/key-not-stored', {}, { cause });
    });
  }

  private async set(
    command: number,
    setting: 'mode' | 'brightness',
    value: number,
    max: number,
  ): Promise<void> {
    if (!Number.isInteger(value) || value < 0 || value > max) {
      throw new Problem('link/out-of-range', { setting, value, max });
    }
    try {
      await this.ask(command, [u8(value)]);
    } catch (error) {
      const cause = blamePath(error, '/');
      const full = isCardError(cause, 'full');
      if (!full && !isCardError(cause, 'io')) throw cause;
      throw new Problem('link/not-saved', { setting, full }, { cause });
    }
  }

  private ask(command: number, args: Fields = [], signal?: AbortSignal): Promise<FieldReader> {
    return this.link.persistently(
      ({ session }) => session.request(command, args, { signal }),
      signal,
    );
  }
}

/** The fields of STATUS that RdLink sends from 1.1 on. */
function readPlayback(results: FieldReader): Partial<DisplayStatus> {
  const [reason, mode] = [SAFE_START_REASONS[results.u8()], results.u8()];
  return {
    safeStart: reason && { reason, mode },
    playing: results.u8() === 1,
    framesPerSecond: results.u16() / 100 || undefined,
  };
}

function readPairing(results: FieldReader): Pairing {
  return { paired: results.u8() === 1, hostName: results.text() };
}

function fits(value: Uint8Array, maxBytes: number): boolean {
  return value.length <= maxBytes && !value.includes(0);
}
