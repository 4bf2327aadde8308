import { LinkCable } from '../../../src/link/link-cable.ts';
import { Port } from '../../../src/link/ports/port.ts';
import { decodeMessage } from '../../../src/link/protocol/message.ts';
import { RequestSplitter } from '../../../src/link/protocol/request-frames.ts';
import { Emitter } from '../../../src/support/store.ts';
import { eventually, expect } from '../../support/expect.js';

/** Retries soon, so that tests of losses are quick. Patience stays long, for loaded machines. */
export const QUICK = { retryMs: 40, restartMs: 250, reopenMs: 1 };

const pass = (bytes, deliver) => deliver(bytes);

/** A device that is reached over the network has a `dial`, which gives a line of its own. */
export const lineTo = (device, onLost) => device.dial?.(onLost) ?? device;

/**
 * A USB cable that a test can tap, disturb and pull. At its far end is a device:
 * `{ write(bytes), output }`, where `output` can be subscribed to.
 */
export class Wire {
  /** Replace these with `(bytes, deliver) => …` to disturb a direction. */
  toDisplay = pass;
  toHost = pass;
  /** Each request that the host sends, as `{ id, code, fields }`. */
  requests = new Emitter();
  bytesSent = 0;

  #device;
  #cables = [];
  #cut;

  constructor(device) {
    this.#device = device;
  }

  /** As a page that has just loaded would. */
  openCable(timing = QUICK) {
    const options = { timing, way: this.#device.dial ? 'wifi' : 'usb' };
    const cable = new LinkCable(this.#openPort(), (signal) => this.#reopen(signal), options);
    this.#cables.push(cable);
    return cable;
  }

  unplug() {
    this.#device = undefined;
    this.#cut?.();
  }

  plug(device) {
    this.#device = device;
  }

  replug() {
    const device = this.#device;
    this.unplug();
    this.plug(device);
  }

  mend() {
    this.toDisplay = this.toHost = pass;
  }

  /** Calls `action` once, just before the `count`th such command from now on goes out. */
  before(command, count, action) {
    const stop = this.requests.subscribe(({ code }) => {
      if (code !== command || --count > 0) return;
      stop();
      action();
    });
  }

  async close() {
    await Promise.all(this.#cables.map((cable) => cable.close()));
  }

  async #reopen(signal) {
    await eventually(() => expect(signal.aborted || this.#device !== undefined).to.equal(true));
    signal.throwIfAborted();
    return this.#openPort();
  }

  #openPort() {
    const line = lineTo(this.#device, () => cut());
    const splitter = new RequestSplitter();
    let incoming;
    let open = true;
    const toHost = (bytes) => open && incoming.enqueue(bytes);
    const toDisplay = (bytes) => open && line.write(bytes);
    const unsubscribe = line.output.subscribe((bytes) => this.toHost(bytes, toHost));
    const transport = {
      readable: new ReadableStream({
        start: (controller) => (incoming = controller),
        cancel: () => (open = false),
      }),
      writable: new WritableStream({
        write: (bytes) => {
          this.bytesSent += bytes.length;
          for (const message of splitter.split(bytes)) this.requests.emit(decodeMessage(message));
          this.toDisplay(bytes, toDisplay);
        },
      }),
      async close() {
        unsubscribe();
        await line.close?.();
      },
    };
    const cut = () => {
      open = false;
      transport.readable = null;
      incoming.error(new DOMException('The device has been lost.', 'NetworkError'));
    };
    this.#cut = cut;
    return new Port(transport, {});
  }
}
