import { proxy, wrap } from 'comlink';
import type { JobOptions } from '../../support/job.ts';
import { Problem, fromProblemData } from '../../support/problem.ts';
import { withTimeout } from '../../support/time.ts';
import type { GrabFrame } from '../decode/page-clip.ts';
import ConvertWorker from './convert.worker.ts?worker';
import type { Job, ResultOf, Service, Slice } from './service.ts';
import { untilAborted } from '../../support/until-aborted.ts';

/** The longest single step is decoding the largest photo, which takes seconds. */
const SLICE_TIMEOUT_MS = 120_000;

/** A batch takes a worker for each core. All but one go again after this long unused. */
const SPARE_LIFE_MS = 10_000;

/** The page's side of a conversion worker. */
export class WorkerClient {
  /** Starting a worker and warming it up takes longer than most conversions, so they are kept. */
  private static readonly spares: WorkerClient[] = [];

  private readonly worker = new ConvertWorker();
  private readonly service = wrap<Service>(this.worker);
  private readonly life = new AbortController();
  private jobsStarted = 0;
  private slicesAwaited = 0;
  private retirement?: ReturnType<typeof setTimeout>;

  private constructor() {
    this.worker.addEventListener('error', () => {
      this.terminate(new Problem('convert/worker-failed', {}));
    });
  }

  static take(): WorkerClient {
    const spare = WorkerClient.spares.pop();
    clearTimeout(spare?.retirement);
    return spare && !spare.life.signal.aborted ? spare : new WorkerClient();
  }

  async run<J extends Job>(
    job: J,
    { signal, onProgress, grab }: JobOptions & { grab?: GrabFrame },
  ): Promise<{ result: ResultOf<J>; shots: Slice['shots'] }> {
    const stop = AbortSignal.any(signal ? [signal, this.life.signal] : [this.life.signal]);
    stop.throwIfAborted();
    const id = this.jobsStarted++;
    const shots: Slice['shots'] = [];
    try {
      for (
        let next = this.service.start(id, job, grab && proxy(grab));
        ;
        next = this.service.resume(id)
      ) {
        const slice = await untilAborted(this.watch(next), stop);
        if (slice.failure) throw fromProblemData(slice.failure);
        shots.push(...slice.shots);
        if (slice.progress) onProgress?.(slice.progress.done, slice.progress.total);
        stop.throwIfAborted();
        if (slice.result) return { result: slice.result as ResultOf<J>, shots };
      }
    } finally {
      void this.service.end(id);
    }
  }

  /** A worker that is in the middle of something is stopped dead. */
  release(): void {
    if (this.slicesAwaited > 0) {
      this.terminate();
      return;
    }
    void this.service.close();
    const { spares } = WorkerClient;
    if (spares.push(this) === 1) return;
    this.retirement = setTimeout(() => {
      spares.splice(spares.indexOf(this), 1);
      this.terminate();
    }, SPARE_LIFE_MS);
  }

  private async watch(slice: Promise<Slice>): Promise<Slice> {
    this.slicesAwaited++;
    try {
      return await withTimeout(untilAborted(slice, this.life.signal), SLICE_TIMEOUT_MS, () => {
        const problem = new Problem('convert/worker-stalled', {});
        this.terminate(problem);
        return problem;
      });
    } finally {
      this.slicesAwaited--;
    }
  }

  private terminate(reason?: Problem): void {
    this.worker.terminate();
    this.life.abort(reason);
  }
}
