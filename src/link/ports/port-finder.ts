import { sleep } from '../../support/time.ts';
import { UsbVendor, type UsbIds } from '../../support/usb-ids.ts';
import { PortError } from './port-error.ts';
import type { Port } from './port.ts';

/** Product ids vary with the core that a firmware was built on. */
export const DISPLAY_VENDORS: readonly number[] = Object.values(UsbVendor);

/** A port that a reloaded page or a modem prober has just held is free a moment later. */
const OPEN_RETRY_DELAYS_MS = [200, 400, 800];
const POLL_MS = 100;

/** A browser's way to USB serial devices: Web Serial or WebUSB. */
interface Bus<Device, Opened extends Port> {
  /** Fires `connect` when a permitted device appears. */
  readonly events: EventTarget;
  permitted(): Promise<Device[]>;
  choose(): Promise<Device>;
  idsOf(device: Device): UsbIds;
  /** Rejects with a `PortError`. */
  open(device: Device): Promise<Opened>;
}

export interface ChooseOptions {
  /** Opens the chooser even where a single display is permitted already. */
  choose?: boolean;
}

/** Finds a display's port, and finds it again after a reset or a replug. */
export class PortFinder<Device, Opened extends Port> {
  /** What was plugged in beside the display, and so must not be taken for it. */
  private bystanders = new Set<Device>();
  /** Present while `reopen` is looking. */
  private search?: { failure?: unknown };

  constructor(private readonly bus: Bus<Device, Opened>) {}

  /** Call it from a click, which the chooser needs. Rejects with a `PortError`. */
  async open({ choose = false }: ChooseOptions = {}): Promise<Opened> {
    const [only, another] = choose ? [] : await this.displays();
    const device = only && !another ? only : await this.bus.choose().catch(explainChooser);
    await this.settleOn(device);
    for (const delay of OPEN_RETRY_DELAYS_MS) {
      const port = await this.bus.open(device).catch(() => undefined);
      if (port) return port;
      await sleep(delay);
    }
    return this.bus.open(device);
  }

  /**
   * Waits until the display is back, even under other USB ids if those are permitted too.
   * Close the old port first. Rejects only when `signal` aborts.
   */
  async reopen(signal: AbortSignal): Promise<Opened> {
    const search: typeof this.search = (this.search = {});
    try {
      for (;;) {
        signal.throwIfAborted();
        const device = (await this.displays()).find((each) => !this.bystanders.has(each));
        const port =
          device &&
          (await this.bus.open(device).catch((error: unknown) => void (search.failure = error)));
        if (port && !signal.aborted) return port;
        await (port ? port.close() : this.nextChance());
      }
    } finally {
      this.search = undefined;
    }
  }

  /** Has the owner permit the port that `reopen` is to take. Rejects with a `PortError`. */
  async chooseAgain(): Promise<void> {
    const device = await this.bus.choose().catch(explainChooser);
    const { search } = this;
    // The display may have come back by itself meanwhile.
    if (!search) return;
    search.failure = undefined;
    await this.settleOn(device);
    for (const delay of OPEN_RETRY_DELAYS_MS) await sleep(delay);
    if (search === this.search && search.failure instanceof Error) throw search.failure;
  }

  private async settleOn(device: Device): Promise<void> {
    this.bystanders = new Set((await this.displays()).filter((other) => other !== device));
  }

  private async displays(): Promise<Device[]> {
    const devices = await this.bus.permitted().catch(() => []);
    return devices.filter((each) => DISPLAY_VENDORS.includes(this.bus.idsOf(each).vendorId ?? 0));
  }

  /** The event is prompt in a background tab; the timer covers a port that is slow to open. */
  private nextChance(): Promise<void> {
    const { events } = this.bus;
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        events.removeEventListener('connect', wake);
        resolve();
      };
      const timer = setTimeout(wake, POLL_MS);
      events.addEventListener('connect', wake);
    });
  }
}

function explainChooser(cause: unknown): never {
  const dismissed = cause instanceof Error && cause.name === 'NotFoundError';
  throw new PortError(dismissed ? 'not-chosen' : 'blocked', { cause });
}
