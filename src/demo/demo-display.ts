import type { Card } from '../card/card.ts';
import { readIfPresent } from '../card/operations.ts';
import type { Transport } from '../link/ports/port.ts';
import type { Variable } from '../settings/card-settings.ts';
import { variablePath } from '../settings/variables.ts';
import { utf8 } from '../support/bytes.ts';
import { nextTask, sleep } from '../support/time.ts';
import { cardCommands } from './card-commands.ts';
import { clockLog, startLog } from './demo-log.ts';
import { DemoPlayer } from './demo-player.ts';
import { wifiAtStart } from './demo-wifi.ts';
import { displayCommands, type DisplayState } from './display-commands.ts';
import { Responder } from './responder.ts';
import { uploadCommands } from './upload-commands.ts';

const IMAGE_MODE = 5;
const RESTART_DELAY_MS = 100;
const RESTART_MS = 700;

/** A display in memory, which speaks RdLink's protocol. It runs while its port is open. */
export class DemoDisplay {
  private readonly state: DisplayState = {
    mode: IMAGE_MODE,
    brightness: 50,
    wifi: { state: 'offline', network: '', address: '' },
    clockOffsetMs: 0,
  };

  constructor(private readonly card: Card) {}

  /** Starts the display. Like a board's, its port vanishes when it restarts. */
  async start(): Promise<Transport> {
    const saved = { name: await this.setting('ssid'), password: await this.setting('password') };
    this.state.wifi = wifiAtStart(saved);

    const output = new TransformStream<Uint8Array, Uint8Array>();
    const writer = output.writable.getWriter();
    const send = (bytes: Uint8Array) => void writer.write(bytes).catch(() => {});
    const tick = () => send(utf8(clockLog(new Date(Date.now() + this.state.clockOffsetMs))));
    const ticker = setInterval(tick, 1000);
    const stop = () => {
      clearInterval(ticker);
      responder.abandon();
      return writer.close().catch(() => {});
    };
    const handlers = {
      ...displayCommands(
        this.state,
        new DemoPlayer(this.card),
        () => void sleep(RESTART_DELAY_MS).then(stop),
      ),
      ...cardCommands(this.card),
      ...uploadCommands(this.card),
    };
    const responder = new Responder(handlers, send);

    // A task later, whoever opened the port is listening.
    void nextTask().then(() => send(utf8(startLog(saved, this.state.wifi))));
    // Without a task between requests, a transfer would freeze the page until it was done.
    const write = (bytes: Uint8Array) => nextTask().then(() => responder.receive(bytes));
    return { readable: output.readable, writable: new WritableStream({ write }), close: stop };
  }

  async startAgain(signal: AbortSignal): Promise<Transport> {
    await sleep(RESTART_MS, signal);
    return this.start();
  }

  /** Whole and raw, as the firmware reads it. */
  private async setting(variable: Variable): Promise<string> {
    const bytes = await readIfPresent(this.card, variablePath(variable)).catch(() => undefined);
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  }
}
