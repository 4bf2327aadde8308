import { concatBytes, sameBytes, viewOf, type Bytes } from '../../support/bytes.ts';
import { BootRomError, despiteGlitches, Glitch, hex } from '../boot-rom-error.ts';
import type { SpiBus, SpiStep } from '../spi/spi-bus.ts';
import { blockCrc, commandCrc } from './crc.ts';

export const SECTOR_BYTES = 512;
/** What the card's data line reads while it has nothing to say. */
export const SILENT = 0xff;

const BUSY = 0x00;
const START_UP_ATTEMPTS = 3;
const STATUS_BAD_CRC = 0x08;
const START_OF_BLOCK = 0xfe;
const BLOCK_ACCEPTED = 0x05;
const BLOCK_BAD_CRC = 0x0b;

/** One byte of rest, then the command. */
const COMMAND_BYTES = 7;
/** Up to eight bytes of silence, the status, and four more for the commands that have them. */
const RESPONSE_BYTES = 13;
/** Room for the silence before a block, so that one round trip usually brings all of it. */
const BLOCK_SLACK_BYTES = 64;
const RESELECT: SpiStep[] = ['deselect', 'select'];

// The chip does the waiting, so a background tab's slow timers do not matter.
const ACCESS_MS = 2;
const PROGRAMMING_MS = 3;
const LONGEST_ACCESS_MS = 100;
/** Together over a second, which is twice what the standard allows a write. */
const PATIENCE_MS = [4, 8, 16, 32, 64, ...Array<number>(10).fill(100)];

export interface Response {
  /** The card's R1 byte, or `SILENT`. */
  status: number;
  rest: Bytes;
}

/** Commands and data blocks as an SD card takes them over SPI, each with its CRC. */
export class SdProtocol {
  /** A card that refuses to check CRCs need not send true ones either. */
  hasCrc = true;

  constructor(private readonly bus: SpiBus) {}

  /** While it starts, a card may be busy after any command, or miss one. */
  async startUpCommand(index: number, argument = 0, pauseMs = 0): Promise<Response> {
    for (let attempt = 1; ; attempt++) {
      const line = await this.bus.runUntilAnswered([{ pauseMs }, ...RESELECT, { receive: 4 }]);
      if (line.at(-1) === BUSY) await this.becomesReady();
      const response = await this.command(index, argument);
      if (response.status !== SILENT || attempt === START_UP_ATTEMPTS) return response;
    }
  }

  readBlock(index: number, argument: number, length: number): Promise<Bytes> {
    return this.withRetries(async () => {
      const { block, crcHolds } = await this.receiveBlock(index, argument, length);
      if (crcHolds) return block;
      const again = this.hasCrc ? undefined : await this.receiveBlock(index, argument, length);
      if (again && sameBytes(again.block, block)) return block;
      throw new Glitch('card-failed', 'a block arrived with a bad CRC');
    });
  }

  writeBlock(index: number, argument: number, block: Uint8Array): Promise<void> {
    return this.withRetries(async () => {
      // A card that has refused the command would take the data for further commands.
      requireAccepted(index, await this.command(index, argument));
      const crc = blockCrc(block);
      const bytes = await this.bus.run([
        { send: concatBytes([[START_OF_BLOCK], block, [crc >> 8, crc & 0xff]]) },
        { receive: 4 },
        { pauseMs: PROGRAMMING_MS },
        { receive: 4 },
      ]);
      const verdict = (afterSilence(bytes)[0] ?? SILENT) & 0x1f;
      if (verdict === BLOCK_BAD_CRC) throw new Glitch('card-failed', 'the card found a bad CRC');
      if (verdict !== BLOCK_ACCEPTED) throw failure(`it answered a block with ${hex(verdict)}`);
      if (bytes.at(-1) !== SILENT && !(await this.becomesReady())) throw failure('it stayed busy');
    });
  }

  /** Lets the card finish whatever block it was sending, receiving or storing. */
  async settle(): Promise<void> {
    const drain = { receive: SECTOR_BYTES + BLOCK_SLACK_BYTES };
    await this.bus.runUntilAnswered(['select', { pauseMs: LONGEST_ACCESS_MS }, drain]);
    await this.becomesReady();
  }

  private async command(index: number, argument = 0): Promise<Response> {
    return responseIn(await this.bus.runOnce(RESELECT, commandBytes(index, argument)));
  }

  private withRetries<T>(attempt: () => Promise<T>): Promise<T> {
    return despiteGlitches(async (isRetry) => {
      if (isRetry) await this.settle();
      return attempt();
    });
  }

  private async receiveBlock(index: number, argument: number, length: number) {
    const receive = { receive: length + BLOCK_SLACK_BYTES };
    const request = [...RESELECT, { exchange: commandBytes(index, argument) }];
    const response = responseIn(await this.bus.run([...request, { pauseMs: ACCESS_MS }, receive]));
    requireAccepted(index, response);
    let bytes = afterSilence(response.rest);
    for (const pauseMs of PATIENCE_MS) {
      if (bytes.length > 0) break;
      bytes = afterSilence(await this.bus.run([{ pauseMs }, receive]));
    }
    return this.finishBlock(bytes, length);
  }

  private async finishBlock(start: Bytes, length: number) {
    if (start[0] === undefined) throw failure('it sent no data');
    if (start[0] !== START_OF_BLOCK) {
      throw new Glitch('card-failed', `the card sent ${hex(start[0])} in place of a block`);
    }
    const missing = 1 + length + 2 - start.length;
    const bytes = concatBytes([
      start,
      missing > 0 ? await this.bus.run([{ receive: missing }]) : [],
    ]);
    const block = bytes.slice(1, 1 + length);
    return { block, crcHolds: blockCrc(block) === viewOf(bytes).getUint16(1 + length) };
  }

  private async becomesReady(): Promise<boolean> {
    for (const pauseMs of PATIENCE_MS) {
      const bytes = await this.bus.runUntilAnswered([{ pauseMs }, { receive: 4 }]);
      if (bytes.at(-1) === SILENT) return true;
    }
    return false;
  }
}

export function failure(detail: string): BootRomError {
  return new BootRomError('card-failed', detail);
}

function commandBytes(index: number, argument: number): Bytes {
  const bytes = new Uint8Array(COMMAND_BYTES + RESPONSE_BYTES).fill(SILENT);
  bytes[1] = 0x40 | index;
  viewOf(bytes).setUint32(2, argument);
  bytes[6] = commandCrc(bytes.subarray(1, 6));
  return bytes;
}

function responseIn(bytes: Bytes): Response {
  // A status has its top bit clear. Some cards send other bytes than 0xFF before it.
  const start = bytes.findIndex((byte, index) => index >= COMMAND_BYTES && byte < 0x80);
  const answer = bytes.subarray(start < 0 ? bytes.length : start);
  // A busy card holds its line low, which would read as "accepted".
  const wasListening = bytes[0] !== BUSY;
  return { status: wasListening ? (answer[0] ?? SILENT) : SILENT, rest: answer.subarray(1) };
}

function requireAccepted(index: number, { status }: Response): void {
  if (status === 0) return;
  const detail = `CMD${index} got status ${hex(status)}`;
  throw status & STATUS_BAD_CRC ? new Glitch('card-failed', detail) : failure(detail);
}

function afterSilence(bytes: Bytes): Bytes {
  const start = bytes.findIndex((byte) => byte !== SILENT);
  return bytes.subarray(start < 0 ? bytes.length : start);
}
