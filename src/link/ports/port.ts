import type { UsbIds } from '../../support/usb-ids.ts';
import { withTimeout } from '../../support/time.ts';

const CLOSE_STEP_TIMEOUT_MS = 2000;
/** A stream that fails this often in a row, without a byte between, will not recover. */
const MAX_READ_FAILURES = 10;

/** Two streams and a close, as an open Web Serial port has them. */
export interface Transport {
  /** A new stream after a passing fault, such as an overrun; `null` once the device is gone. */
  readonly readable: ReadableStream<Uint8Array> | null;
  readonly writable: WritableStream<Uint8Array> | null;
  close(): Promise<void>;
}

/** An open line to a device. It owns the streams' locks, so that it can always be closed. */
export class Port {
  private reader?: ReadableStreamDefaultReader<Uint8Array>;
  private writer?: WritableStreamDefaultWriter<Uint8Array>;
  private closing?: Promise<void>;

  constructor(
    private readonly transport: Transport,
    readonly usb: UsbIds,
  ) {}

  /** Passes on what arrives, and resolves once the port is lost or closed. Call it once. */
  async listen(receive: (bytes: Uint8Array) => void): Promise<void> {
    for (let failures = 0; failures < MAX_READ_FAILURES && !this.closing; failures++) {
      const reader = this.transport.readable?.getReader();
      if (!reader) return;
      this.reader = reader;
      for (;;) {
        const result = await reader.read().catch(() => undefined);
        if (!result) break;
        if (result.done) return;
        failures = 0;
        receive(result.value);
      }
      reader.releaseLock();
    }
  }

  /** Stays pending while the device does not read. A failure closes the port. */
  async write(bytes: Uint8Array): Promise<void> {
    if (!this.closing) this.writer ??= this.transport.writable?.getWriter();
    try {
      if (this.closing || !this.writer) throw new Error('The port is closed.');
      await this.writer.write(bytes);
    } catch (error) {
      // A port that can only listen would pass for a display without RdLink.
      void this.close();
      throw error;
    }
  }

  /** Never rejects and never hangs. Bytes that are still unsent are dropped. */
  close(): Promise<void> {
    return (this.closing ??= this.release());
  }

  private async release(): Promise<void> {
    const { reader, writer } = this;
    await Promise.all([bestEffort(reader?.cancel()), bestEffort(writer?.abort())]);
    reader?.releaseLock();
    writer?.releaseLock();
    await bestEffort(this.transport.close());
  }
}

/** For steps of letting go, which fail or hang when the device has gone already. */
export async function bestEffort(step: Promise<unknown> | undefined): Promise<void> {
  if (!step) return;
  await withTimeout(step, CLOSE_STEP_TIMEOUT_MS, () => new Error('Timed out')).catch(() => {});
}
