import { flatStyleFor } from '../analysis/flat-style.ts';
import { suggestSettings } from '../analysis/suggest.ts';
import { surveyClip, type Survey } from '../analysis/survey.ts';
import type { DisplayChoice } from '../conversion.ts';
import type { Clip, Task } from '../decode/clip.ts';
import { cutIntoCells } from '../decode/sprite-sheet.ts';
import type { Viewport } from '../fit/fitter.ts';
import { convertShots, type ShotProgress, type Outcome } from '../pipeline.ts';
import { frameAt, retime, totalOf } from '../retime.ts';
import { retouch, retouchingFor } from '../retouch/retouch.ts';
import type { EditSettings } from '../settings.ts';
import { cellCount, type SourceInfo } from '../source.ts';
import type { Suggestion } from '../suggestion.ts';
import { targetFor } from '../target.ts';
import { DraftReader } from './draft-reader.ts';
import { renderService } from './render-queue.ts';

/** What a worker does with the one clip that it has open. */
export class ClipConverter {
  private readonly surveys = new WeakMap<Clip, { shape: string; survey: Survey }>();
  private cells?: { grid: string; clip: Clip };
  private drafts?: DraftReader;

  constructor(private readonly clip: Clip) {}

  get info(): SourceInfo {
    const { format, width, height, delays, warnings } = this.clip;
    const duration = totalOf(delays) / 1000;
    return { format, width, height, frameCount: delays.length, duration, warnings: [...warnings] };
  }

  suggest(display: DisplayChoice): Task<Suggestion> {
    const target = targetFor(display);
    if (this.clip.delays.length > 1) void renderService().then((other) => other?.prepare(display));
    return suggestSettings(this.clip, target, (clip) => this.survey(clip, target.viewport));
  }

  async *convert(
    settings: EditSettings,
    display: DisplayChoice,
    withSourceFrames: boolean,
  ): Task<Outcome, ShotProgress> {
    const { clip, retouching, zoom, ...plan } = yield* this.plan(settings, display);
    const shots = retime(clip.delays, settings, plan.target.profile.framesPerSecond);
    const reader = clip.reader(plan.target.viewport, zoom);
    try {
      return yield* convertShots(clip, reader, {
        ...plan,
        retouch: (raster) => retouch(raster, retouching),
        shots,
        isDraft: false,
        withSourceFrames,
      });
    } finally {
      reader.close?.();
    }
  }

  async *draft(
    settings: EditSettings,
    display: DisplayChoice,
    position: number,
  ): Task<Outcome, ShotProgress> {
    const { clip, retouching, zoom, ...plan } = yield* this.plan(settings, display);
    if (!this.drafts?.suits(clip, plan.target, zoom)) {
      this.drafts?.close();
      this.drafts = new DraftReader(clip, plan.target, zoom);
    }
    const reader = this.drafts;
    return yield* convertShots(clip, reader, {
      ...plan,
      retouch: () => reader.retouched(retouching),
      shots: [{ index: frameAt(clip.delays, position), length: 1 }],
      isDraft: true,
      withSourceFrames: true,
    });
  }

  close(): void {
    this.drafts?.close();
    this.clip.close?.();
  }

  private async *plan(settings: EditSettings, display: DisplayChoice) {
    const target = targetFor(display);
    const clip = this.clipFor(settings);
    const isFlat = settings.style === 'flat';
    const needsSurvey =
      isFlat ||
      settings.fit === 'content' ||
      (settings.replaceBackdrop && settings.replaceEnclosed);
    const survey = needsSurvey ? yield* this.survey(clip, target.viewport) : undefined;
    const flat = survey && isFlat ? flatStyleFor(survey, settings, target.panel) : undefined;
    if (flat) settings = { ...settings, style: flat.style };
    const retouching = retouchingFor(settings, survey?.backdrop, flat?.colours ?? []);
    const extent = survey?.extent;
    // Framing small content enlarges the picture, as zooming does.
    const isCloseUp = settings.fit === 'content' && extent;
    const closeness = isCloseUp
      ? Math.min(1, clip.height / clip.width) / extent.circle.radius / 2
      : 1;
    const zoom = settings.zoom * closeness;
    return { clip, display, target, settings, extent, retouching, zoom };
  }

  /** The same settings give the same object, so that what is known about it is kept. */
  private clipFor(settings: EditSettings): Clip {
    if (cellCount(settings) === 1) {
      return (settings.fit === 'content' ? this.clip.closeUp : undefined) ?? this.clip;
    }
    const grid = `${settings.sheetColumns}×${settings.sheetRows}`;
    if (this.cells?.grid !== grid) this.cells = { grid, clip: cutIntoCells(this.clip, settings) };
    return this.cells.clip;
  }

  private async *survey(clip: Clip, viewport: Viewport): Task<Survey> {
    const shape = JSON.stringify(viewport);
    if (this.surveys.get(clip)?.shape !== shape) {
      this.surveys.set(clip, { shape, survey: yield* surveyClip(clip, viewport) });
    }
    return this.surveys.get(clip)!.survey;
  }
}
