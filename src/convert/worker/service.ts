import { transfer } from 'comlink';
import { fromProblemData, toProblemData, type ProblemData } from '../../support/problem.ts';
import type { DisplayChoice } from '../conversion.ts';
import type { Clip, Progress, Task } from '../decode/clip.ts';
import { openDrawing, type Drawing } from '../decode/drawing.ts';
import { openFile } from '../decode/open-file.ts';
import { openPageClip, type GrabFrame, type PageClipFacts } from '../decode/page-clip.ts';
import type { Format } from '../decode/sniff.ts';
import { openText } from '../decode/text/open-text.ts';
import type { ShotProgress, Outcome } from '../pipeline.ts';
import type { EditSettings } from '../settings.ts';
import type { SourceInfo, TypedText } from '../source.ts';
import type { Suggestion } from '../suggestion.ts';
import { ClipConverter } from './clip-converter.ts';

/** How long a job runs before others get a turn, and the page a chance to cancel it. */
const SLICE_MS = 40;

export type Input =
  | { file: Blob; format: Format | undefined }
  | { text: TypedText }
  | { drawing: Drawing }
  | { onPage: PageClipFacts };

export type Job =
  | { kind: 'open'; input: Input }
  | { kind: 'suggest'; display: DisplayChoice }
  | { kind: 'convert'; settings: EditSettings; display: DisplayChoice; withSourceFrames: boolean }
  | { kind: 'draft'; settings: EditSettings; display: DisplayChoice; position: number };

interface Results {
  open: SourceInfo;
  suggest: Suggestion;
  convert: Outcome;
  draft: Outcome;
}

export type ResultOf<J extends Job> = Results[J['kind']];

export interface Slice {
  progress?: Progress;
  shots: NonNullable<ShotProgress['shot']>[];
  /** One of these two ends the job. */
  result?: ResultOf<Job>;
  failure?: ProblemData;
}

/**
 * The worker's side. The page pulls each job along a slice at a time. So a draft can slip in during
 * a long conversion, frames arrive in small messages, and a job that is not pulled costs nothing.
 */
export class Service {
  private readonly tasks = new Map<number, Task<ResultOf<Job>, ShotProgress>>();
  private converter?: ClipConverter;

  /** `grab` comes with an input that is `onPage`. */
  start(id: number, job: Job, grab?: GrabFrame): Promise<Slice> {
    this.tasks.set(id, this.run(job, grab));
    return this.resume(id);
  }

  async resume(id: number): Promise<Slice> {
    const task = this.tasks.get(id)!;
    const slice: Slice = { shots: [] };
    try {
      for (const end = performance.now() + SLICE_MS; !slice.result && performance.now() < end;) {
        const step = await task.next();
        if (step.done) slice.result = step.value;
        else {
          const { shot, ...progress } = step.value;
          slice.progress = progress;
          if (shot) slice.shots.push(shot);
        }
      }
    } catch (error) {
      slice.failure = toProblemData(error);
    }
    const arrays = slice.shots.flatMap(({ frame, sourceFrame }) => [frame, sourceFrame?.data]);
    return transfer(
      slice,
      arrays.flatMap((array) => array?.buffer ?? []),
    );
  }

  /** Lets go of a job, finished or not. */
  async end(id: number): Promise<void> {
    const task = this.tasks.get(id);
    this.tasks.delete(id);
    await task?.return(undefined as never);
  }

  close(): void {
    this.converter?.close();
    this.converter = undefined;
  }

  private async *run(job: Job, grab?: GrabFrame): Task<ResultOf<Job>, ShotProgress> {
    switch (job.kind) {
      case 'open':
        this.converter = new ClipConverter(yield* openInput(job.input, grab));
        return this.converter.info;
      case 'suggest':
        return yield* this.converter!.suggest(job.display);
      case 'convert':
        return yield* this.converter!.convert(job.settings, job.display, job.withSourceFrames);
      case 'draft':
        return yield* this.converter!.draft(job.settings, job.display, job.position);
    }
  }
}

async function* openInput(input: Input, grab?: GrabFrame): Task<Clip> {
  if ('text' in input) return openText(input.text);
  if ('drawing' in input) return await openDrawing(input.drawing);
  if ('onPage' in input) {
    const rethrow = (failure: unknown) => Promise.reject(fromProblemData(failure as ProblemData));
    return openPageClip(input.onPage, (index) => grab!(index).catch(rethrow));
  }
  return yield* openFile(input.file, input.format);
}
