/** `navigator.serial` with the rules of the Web Serial standard, and ports that a test controls. */
export class ModelSerial extends EventTarget {
  permitted = [];
  /** What the chooser gives. It is dismissed where there is nothing. */
  choice;
  choosers = [];

  async getPorts() {
    return [...this.permitted];
  }

  async requestPort(options) {
    this.choosers.push(options);
    if (!this.choice) throw new DOMException('No port selected by the user.', 'NotFoundError');
    if (!this.permitted.includes(this.choice)) this.permitted.push(this.choice);
    return this.choice;
  }

  plug(usbVendorId = 0x303a, usbProductId = 0x80d3) {
    const port = new ModelPort({ usbVendorId, usbProductId });
    this.permitted.push(port);
    this.dispatchEvent(new Event('connect'));
    return port;
  }

  /** A device that the page cannot see until the chooser has given it. */
  plugUnpermitted() {
    return new ModelPort({ usbVendorId: 0x303a, usbProductId: 0x80d3 });
  }

  unplug(port) {
    this.permitted = this.permitted.filter((each) => each !== port);
    port.fail('NetworkError');
  }
}

/** A device that, like stock firmware, prints but never reads. */
class ModelPort {
  readable = null;
  writable = null;
  options;
  signals = [];
  writes = 0;
  refusals = 0;
  #incoming;

  constructor(info) {
    this.getInfo = () => info;
  }

  get isOpen() {
    return this.options !== undefined;
  }

  async open(options) {
    if (this.isOpen) throw new DOMException('The port is already open.', 'InvalidStateError');
    if (this.refusals-- > 0) throw new DOMException('Failed to open serial port.', 'NetworkError');
    this.options = options;
    this.readable = this.#newReadable();
    this.writable = new WritableStream({
      write: (_, { signal }) => {
        this.writes++;
        return new Promise((_, reject) => (signal.onabort = reject));
      },
    });
  }

  async setSignals(signals) {
    this.signals.push(signals);
  }

  async close() {
    if (this.readable?.locked || this.writable?.locked) throw new TypeError('A stream is locked.');
    this.readable = this.writable = null;
    this.options = undefined;
  }

  print(text) {
    this.#incoming.enqueue(new TextEncoder().encode(text));
  }

  fail(name) {
    this.#incoming?.error(new DOMException('', name));
    this.readable = name === 'NetworkError' ? null : this.#newReadable();
  }

  #newReadable() {
    return new ReadableStream({ start: (controller) => (this.#incoming = controller) });
  }
}
