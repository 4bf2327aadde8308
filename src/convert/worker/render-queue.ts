import { transfer, wrap, type Remote } from 'comlink';
import type { Frame } from '../../displays/picture.ts';
import type { DisplayChoice } from '../conversion.ts';
import type { Fitted } from '../images.ts';
import type { EditSettings } from '../settings.ts';
import { addToBatch, emptyBatch, recycle, type FrameBatch } from './frame-batch.ts';
import type { RenderService } from './render.worker.ts';
import RenderWorker from './render.worker.ts?worker';

/** With this many batches under way, neither side waits for the other's slow frame. */
const MOST_BATCHES = 6;

let service: Promise<Remote<RenderService> | undefined> | undefined;

/** Starts this worker's own render worker, once. Gives nothing with one core, or if it won't load. */
export function renderService(): Promise<Remote<RenderService> | undefined> {
  return (service ??= startService());
}

async function startService(): Promise<Remote<RenderService> | undefined> {
  if (navigator.hardwareConcurrency < 2) return undefined;
  const worker = new RenderWorker();
  const remote = wrap<RenderService>(worker);
  const failed = new Promise<false>((resolve) => (worker.onerror = () => resolve(false)));
  return (await Promise.race([remote.isReady(), failed])) ? remote : undefined;
}

/** Has an animation toned and dithered on another core, while this one decodes and fits. */
export class RenderQueue {
  private static opened = 0;

  private readonly id = RenderQueue.opened++;
  private readonly underWay: Promise<Frame[]>[] = [];
  private batch?: FrameBatch;

  private constructor(private readonly service: Remote<RenderService>) {}

  static async open(display: DisplayChoice, settings: EditSettings) {
    const service = await renderService();
    if (!service) return undefined;
    const queue = new RenderQueue(service);
    void service.start(queue.id, display, settings);
    return queue;
  }

  /** Takes a copy of the next frame. Gives the earlier ones that are now due, in order. */
  async add(fitted: Fitted): Promise<Frame[]> {
    this.batch ??= emptyBatch(fitted.image);
    if (addToBatch(this.batch, fitted)) return [];
    this.send();
    return this.underWay.length < MOST_BATCHES ? [] : this.underWay.shift()!;
  }

  /** Gives all the frames that are left. */
  async finish(): Promise<Frame[]> {
    this.send();
    return (await Promise.all(this.underWay)).flat();
  }

  close(): void {
    void this.service.end(this.id);
  }

  private send(): void {
    const { id, batch } = this;
    if (!batch) return;
    this.batch = undefined;
    const rendering = this.service.render(id, transfer(batch, [batch.memory]));
    this.underWay.push(
      rendering.then(({ frames, memory }) => {
        recycle(memory);
        return frames;
      }),
    );
  }
}
