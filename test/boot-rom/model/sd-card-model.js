import { cid, crc16, crc7, csd } from './sd-registers.js';
import { insist, Violation } from './violation.js';

const TYPICAL = {
  /** 'sdhc' counts in sectors. 'sdsc' and 'version1' count in bytes. */
  kind: 'sdhc',
  product: 'MODEL',
  accessUs: 800,
  programmingUs: 2000,
  wakeUpUs: 50_000,
  /** Bytes of silence before a response, which may be 1 to 8. */
  responseGap: 2,
  /** What the last of those bytes is. Real cards send such as 0xF8. */
  fillByte: 0xff,
  /** 'always', or 'idle' for a card that takes CMD59 only once it has started. */
  refusesCrc: undefined,
  busyAfterAppCommandUs: 0,
};

/** An SD card on an SPI bus, byte by byte. `disk` has `sectorCount`, `read` and `write`. */
export class SdCardModel {
  reads = 0;
  writes = 0;
  /** Hooks for faults: noise on a block in either direction, and the moment after a write. */
  onSend = (block) => block;
  onReceive;
  onWritten = () => {};

  #warmUpBytes = 0;
  #state = 'powered';
  #crcOn = false;
  #blockLength = 1024;
  #sawInterfaceCheck = false;
  #nextIsAppCommand = false;
  #awakeAt;
  #busyUntil = 0;
  #command = [];
  #output = [];
  #outgoing;
  #incoming;

  constructor(disk, traits) {
    this.disk = disk;
    this.traits = { ...TYPICAL, ...traits };
  }

  /** As when the chip was reset while its firmware was half way through writing a sector. */
  interruptWrite(sector) {
    this.#state = 'ready';
    this.#crcOn = true;
    this.#incoming = { sector, bytes: Array(200).fill(0x55), isForeign: true };
  }

  isBusy(nowUs) {
    return nowUs < this.#busyUntil;
  }

  /** Takes the byte on MOSI, and returns the one on MISO. */
  exchange(byte, { selected, nowUs, hertz }) {
    const limit = this.#state === 'ready' ? 25_000_000 : 400_000;
    insist(hertz <= limit && hertz >= 100_000, `a clock of ${hertz} Hz`);
    if (!selected) {
      if (byte === 0xff) this.#warmUpBytes++;
      this.#command = [];
      return 0xff;
    }
    const output = this.#nextOutput(nowUs);
    if (output !== undefined) {
      insist(byte === 0xff, 'sending while the card answers or is busy');
      return output;
    }
    if (this.#incoming) this.#receiveData(byte, nowUs);
    else if (this.#command.length > 0 || byte >> 6 === 1) this.#receiveCommand(byte, nowUs);
    return 0xff;
  }

  #nextOutput(nowUs) {
    if (this.#output.length > 0) return this.#output.pop();
    if (this.isBusy(nowUs)) return 0;
    if (!this.#outgoing) return undefined;
    if (nowUs >= this.#outgoing.at) {
      const { block } = this.#outgoing;
      const crc = this.#crcOn ? crc16(block) : 0xffff;
      this.#output = [0xfe, ...this.onSend(block), crc >> 8, crc & 255].reverse();
      this.#outgoing = undefined;
    }
    return 0xff;
  }

  #receiveCommand(byte, nowUs) {
    if (this.#command.push(byte) < 6) return;
    const bytes = this.#command.splice(0);
    insist(bytes[5] === 2 * crc7(bytes.slice(0, 5)) + 1, 'a command with a bad CRC');
    const name = `${this.#nextIsAppCommand ? 'A' : ''}CMD${bytes[0] & 63}`;
    this.#nextIsAppCommand = false;
    insist(this.#state !== 'powered' || name === 'CMD0', `${name} before CMD0`);
    const argument = bytes.slice(1, 5).reduce((sum, each) => sum * 256 + each);
    const [status, ...rest] =
      this.#startUpCommand(name, argument, nowUs) ?? this.#workingCommand(name, argument, nowUs);
    const idleBit = this.#state === 'ready' ? 0 : 1;
    const gap = Array(this.traits.responseGap).fill(0xff).fill(this.traits.fillByte, -1);
    this.#output = [...gap, status | idleBit, ...rest].reverse();
  }

  #startUpCommand(name, argument, nowUs) {
    const { kind, wakeUpUs } = this.traits;
    switch (name) {
      case 'CMD0':
        insist(this.#warmUpBytes * 8 >= 74, 'CMD0 before 74 clocks');
        [this.#state, this.#crcOn, this.#awakeAt] = ['idle', false, undefined];
        return [0];
      case 'CMD8':
        this.#sawInterfaceCheck = true;
        return kind === 'version1' ? [0x04] : [0, 0, 0, argument >> 8, argument & 255];
      case 'CMD55':
        this.#nextIsAppCommand = true;
        this.#busyUntil = nowUs + this.traits.busyAfterAppCommandUs;
        return [0];
      case 'ACMD41': {
        const isWelcome = kind !== 'sdhc' || (this.#sawInterfaceCheck && argument & (1 << 30));
        this.#awakeAt ??= nowUs + wakeUpUs;
        if (isWelcome && nowUs >= this.#awakeAt) this.#state = 'ready';
        return [0];
      }
      case 'CMD58':
        return [0, (this.traits.ocrKind ?? kind) === 'sdhc' ? 0xc0 : 0x80, 0xff, 0x80, 0];
      case 'CMD59':
        if (['always', this.#state].includes(this.traits.refusesCrc)) return [0x04];
        this.#crcOn = argument === 1;
        return [0];
    }
  }

  #workingCommand(name, argument, nowUs) {
    insist(this.#state === 'ready', `${name} before the card is ready`);
    insist(this.#crcOn || this.traits.refusesCrc === 'always', `${name} with CRCs off`);
    const send = (block) => (this.#outgoing = { block, at: nowUs + this.traits.accessUs });
    if (name === 'CMD9') send(csd(this.disk.sectorCount, this.traits.kind === 'sdhc'));
    else if (name === 'CMD10') send(cid(this.traits.product));
    else if (name === 'CMD16') this.#blockLength = argument;
    else if (name === 'CMD24') this.#incoming = { sector: this.#sectorAt(argument) };
    else if (name === 'CMD17') {
      this.reads++;
      send(this.disk.read(this.#sectorAt(argument)));
    } else throw new Violation(`the unexpected ${name}`);
    return [0];
  }

  #sectorAt(address) {
    const inBytes = this.traits.kind !== 'sdhc';
    insist(!inBytes || this.#blockLength === 512, 'a block length that was never set');
    const sector = inBytes ? address / 512 : address;
    insist(Number.isInteger(sector) && sector < this.disk.sectorCount, `the address ${address}`);
    return sector;
  }

  #receiveData(byte, nowUs) {
    const { sector, bytes, isForeign } = this.#incoming;
    if (!bytes) {
      insist(byte === 0xff || byte === 0xfe, 'something other than data after CMD24');
      if (byte === 0xfe) this.#incoming.bytes = [];
      return;
    }
    if (bytes.push(byte) < 514) return;
    this.#incoming = undefined;
    insist(isForeign || crc16(bytes) === 0, 'a block with a bad CRC');
    const received = this.onReceive?.(bytes) ?? bytes;
    if (crc16(received) !== 0) {
      this.#output = [0xeb];
      return;
    }
    this.#output = [0xe5];
    this.#busyUntil = nowUs + this.traits.programmingUs;
    this.disk.write(sector, Uint8Array.from(received.slice(0, 512)));
    this.writes++;
    this.onWritten(sector);
  }
}
