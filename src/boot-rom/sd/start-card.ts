import { viewOf } from '../../support/bytes.ts';
import { BootRomError, hex } from '../boot-rom-error.ts';
import type { SpiBus } from '../spi/spi-bus.ts';
import { identityOf } from './identity.ts';
import { SdCard } from './sd-card.ts';
import { failure, SdProtocol, SECTOR_BYTES, SILENT, type Response } from './sd-protocol.ts';

const GO_IDLE_STATE = 0;
const SEND_IF_COND = 8;
const SEND_CSD = 9;
const SEND_CID = 10;
const SET_BLOCKLEN = 16;
const SD_SEND_OP_COND = 41;
const APP_CMD = 55;
const READ_OCR = 58;
const CRC_ON_OFF = 59;

const READY = 0x00;
const IDLE = 0x01;
/** 2.7 to 3.6 V, and a pattern for the card to echo. */
const VOLTAGE_CHECK = 0x1aa;
const HIGH_CAPACITY = 1 << 30;
const STOP_WRITING = 0xfd;
const REGISTER_BYTES = 16;

const RESET_ATTEMPTS = 4;
const WAKE_UP_ATTEMPTS = 100;
const ATTEMPT_PAUSE_MS = 20;

/** Brings the card from whatever the firmware was doing with it to working speed. */
export async function startCard(bus: SpiBus): Promise<SdCard> {
  const sd = new SdProtocol(bus);
  await endOldTransfer(bus, sd);
  await reset(sd);
  const checksCrc = await turnCrcOn(sd);
  const isVersion2 = await speaksVersion2(sd);
  await wakeUp(sd, isVersion2 ? HIGH_CAPACITY : 0);
  // Some cards refuse this only while they are idle, and some always do.
  sd.hasCrc = checksCrc || (await turnCrcOn(sd));
  const highCapacity = (await readOcr(sd)) & HIGH_CAPACITY;
  const blockAddressed = isVersion2 && highCapacity !== 0;
  if (!blockAddressed) {
    expectStatus(SET_BLOCKLEN, await sd.startUpCommand(SET_BLOCKLEN, SECTOR_BYTES), READY);
  }
  await bus.speedUp();
  const csd = await sd.readBlock(SEND_CSD, 0, REGISTER_BYTES);
  const cid = await sd.readBlock(SEND_CID, 0, REGISTER_BYTES);
  return new SdCard(sd, identityOf(csd, cid, blockAddressed));
}

/** The card keeps its power through the chip's reset, and may be in the middle of a write. */
async function endOldTransfer(bus: SpiBus, sd: SdProtocol): Promise<void> {
  await bus.runUntilAnswered(['deselect', { receive: 20 }]);
  await sd.settle();
  await bus.runUntilAnswered([{ send: Uint8Array.of(STOP_WRITING) }]);
  await sd.settle();
}

async function reset(sd: SdProtocol): Promise<void> {
  let status = SILENT;
  for (let attempt = 0; attempt < RESET_ATTEMPTS && status !== IDLE; attempt++) {
    ({ status } = await sd.startUpCommand(GO_IDLE_STATE, 0, attempt && ATTEMPT_PAUSE_MS));
  }
  if (status !== IDLE) throw new BootRomError('no-card', `CMD0 got status ${hex(status)}`);
}

async function turnCrcOn(sd: SdProtocol): Promise<boolean> {
  return ((await sd.startUpCommand(CRC_ON_OFF, 1)).status & ~IDLE) === READY;
}

async function speaksVersion2(sd: SdProtocol): Promise<boolean> {
  const response = await sd.startUpCommand(SEND_IF_COND, VOLTAGE_CHECK);
  if (response.status !== IDLE) return false;
  const echo = wordAfter(response) & 0xfff;
  if (echo !== VOLTAGE_CHECK) throw failure(`CMD8 echoed ${hex(echo)}`);
  return true;
}

async function wakeUp(sd: SdProtocol, argument: number): Promise<void> {
  for (let attempt = 0; attempt < WAKE_UP_ATTEMPTS; attempt++) {
    await sd.startUpCommand(APP_CMD, 0, attempt && ATTEMPT_PAUSE_MS);
    if ((await sd.startUpCommand(SD_SEND_OP_COND, argument)).status === READY) return;
  }
  throw failure('it did not finish starting');
}

async function readOcr(sd: SdProtocol): Promise<number> {
  const response = await sd.startUpCommand(READ_OCR);
  // Some cards still call themselves idle in this one answer.
  expectStatus(READ_OCR, { status: response.status & ~IDLE }, READY);
  return wordAfter(response);
}

function expectStatus(index: number, { status }: Pick<Response, 'status'>, wanted: number): void {
  if (status !== wanted) throw failure(`CMD${index} got status ${hex(status)}`);
}

function wordAfter({ rest }: Response): number {
  if (rest.length < 4) throw failure('it answered too late');
  return viewOf(rest).getUint32(0);
}
