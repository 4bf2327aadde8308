import type { JobOptions } from '../support/job.ts';
import { Mutex } from '../support/mutex.ts';
import type { Conversion, DisplayChoice } from './conversion.ts';
import { prepareInput } from './page/prepare-input.ts';
import { mayPlayInElement, openInElement } from './page/video.ts';
import { inPlayOrder } from './play-order.ts';
import { completeSettings, framingOf, type EditSettings } from './settings.ts';
import type { Source, SourceInfo } from './source.ts';
import type { Suggestion } from './suggestion.ts';
import type { Job } from './worker/service.ts';
import { untilAborted } from '../support/until-aborted.ts';
import { WorkerClient } from './worker/worker-client.ts';

export interface ConvertOptions extends JobOptions {
  /** Fills `Conversion.sourceFrames`, to play beside the display. */
  withSourceFrames?: boolean;
}

/** A source kept ready in a worker of its own. */
export interface OpenSource {
  readonly info: SourceInfo;
  /** Looks at the picture, and chooses the settings that show it best. */
  suggest(display: DisplayChoice, options?: JobOptions): Promise<Suggestion>;
  /** Every frame, at full quality. Progress counts converted frames. */
  convert(
    settings: EditSettings,
    display: DisplayChoice,
    options?: ConvertOptions,
  ): Promise<Conversion>;
  /**
   * One frame and its source frame, quickly, for while a control moves. Call it as often as you
   * like: a draft that has not started when a newer one is asked for rejects as a cancellation.
   * `position` is a fraction of the source's duration, by default `settings.trimStart`.
   */
  draft(settings: EditSettings, display: DisplayChoice, position?: number): Promise<Conversion>;
  /** Frees its memory. Whatever is still running rejects as a cancellation. */
  close(): void;
}

/** Identifies a source, checks it against the limits, and makes it ready to convert. */
export async function openSource(source: Source, options: JobOptions = {}): Promise<OpenSource> {
  const worker = WorkerClient.take();
  const closed = new AbortController();
  closed.signal.addEventListener('abort', () => worker.release());
  try {
    const input = await untilAborted(prepareInput(source, closed.signal), options.signal);
    const { result } = await worker
      .run({ kind: 'open', input }, options)
      .catch(async (failure: unknown) => {
        if (!(source instanceof Blob) || !mayPlayInElement(failure)) throw failure;
        const opening = openInElement(source, closed.signal, failure);
        const { grab, ...onPage } = await untilAborted(opening, options.signal);
        return worker.run({ kind: 'open', input: { onPage } }, { ...options, grab });
      });
    return new SourceInWorker(result, worker, closed);
  } catch (error) {
    closed.abort();
    throw error;
  }
}

/** Opens, converts and closes a source: for batches, and for pictures from the library. */
export async function convertSource(
  source: Source,
  settings: EditSettings,
  display: DisplayChoice,
  options: ConvertOptions = {},
): Promise<Conversion & { info: SourceInfo }> {
  const opened = await openSource(source, { signal: options.signal });
  try {
    return { ...(await opened.convert(settings, display, options)), info: opened.info };
  } finally {
    opened.close();
  }
}

class SourceInWorker implements OpenSource {
  private readonly drafts = new Mutex();
  private newestDraft = 0;
  /** A change of colour leaves these as they are, and they take longer to make than the rest. */
  private sourceFrames?: { framing: string; frames: ImageData[] };

  constructor(
    readonly info: SourceInfo,
    private readonly worker: WorkerClient,
    private readonly closed: AbortController,
  ) {}

  async suggest(display: DisplayChoice, options: JobOptions = {}) {
    return (await this.runJob({ kind: 'suggest', display }, options)).result;
  }

  async convert(edit: EditSettings, display: DisplayChoice, options: ConvertOptions = {}) {
    const { withSourceFrames = false, ...job } = options;
    const settings = completeSettings(edit);
    const framing = JSON.stringify([display, framingOf(settings)]);
    const known = this.sourceFrames?.framing === framing ? this.sourceFrames.frames : undefined;
    const conversion = await this.run(
      { kind: 'convert', settings, display, withSourceFrames: withSourceFrames && !known },
      job,
    );
    if (!withSourceFrames) return conversion;
    this.sourceFrames = { framing, frames: known ?? conversion.sourceFrames };
    return { ...conversion, sourceFrames: this.sourceFrames.frames };
  }

  draft(settings: EditSettings, display: DisplayChoice, position = settings.trimStart) {
    const number = ++this.newestDraft;
    return this.drafts.run(() => {
      if (number !== this.newestDraft)
        throw new DOMException('A newer draft is due.', 'AbortError');
      return this.run(
        { kind: 'draft', settings: completeSettings(settings), display, position },
        {},
      );
    });
  }

  close(): void {
    this.closed.abort();
  }

  private runJob<J extends Job>(job: J, options: JobOptions) {
    const signal = AbortSignal.any([
      this.closed.signal,
      ...(options.signal ? [options.signal] : []),
    ]);
    return this.worker.run(job, { ...options, signal });
  }

  private async run(
    job: Extract<Job, { settings: unknown }>,
    options: JobOptions,
  ): Promise<Conversion> {
    const { result, shots } = await this.runJob(job, options);
    const inTurn = inPlayOrder(shots, job.settings).flatMap(
      ({ frame, sourceFrame: source, length }) => {
        // Made here, because an ImageData would be copied on its way from the worker.
        const sourceFrame = source && new ImageData(source.data, source.width);
        return Array.from({ length }, () => ({ frame, sourceFrame }));
      },
    );
    return {
      picture: {
        width: result.width,
        height: result.height,
        frames: inTurn.map(({ frame }) => frame),
      },
      sourceFrames: inTurn.flatMap(({ sourceFrame }) => sourceFrame ?? []),
      warnings: result.warnings,
    };
  }
}
