import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { displayFor } from '../../../displays/registry.ts';
import { exportSize } from '../../../library/output/export-file.ts';
import { isSlideshow } from '../../../library/library-picture.ts';
import type { LiveState } from '../../../library/editing/live-conversion.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { explainWarning } from '../../messages/explain-warning.ts';
import { explain } from '../../messages/explain.ts';
import { formatDuration, formatNumber, formatSize } from '../../messages/format.ts';
import { language } from '../../messages/language.ts';
import { failureNotice, notice } from '../../shared/notice.ts';
import { warningsNotice } from '../notices.ts';

/** Frames, duration and size once they are known, and progress until then. */
export function conversionFacts(edit: PictureEdit): TemplateResult {
  const state = edit.live.state.value;
  const { phase, shown, info, progress = 0 } = state;
  const isLong = phase === 'converting' && (!info || info.frameCount > 1);
  const canResume = phase === 'stopped' || phase === 'failed';
  // One button for both, so that pressing it keeps the focus.
  const button = html`<button
    class="small"
    @click=${() => (isLong ? edit.live.stop() : edit.convert())}
  >
    ${isLong ? msg('Stop') : msg('Convert again')}
  </button>`;
  return html`<div class="conversion">
    <p role="status">${guard([phase, shown, language.value], () => summary(state))}</p>
    ${isLong ? html`<progress aria-label=${msg('Conversion')} value=${progress}></progress>` : nothing}
    ${isLong || canResume ? button : nothing}
  </div>`;
}

/** Why the result may not be what the owner expects, or why there is none. */
export function conversionNotices(edit: PictureEdit): TemplateResult {
  const { phase, shown, error } = edit.live.state.value;
  return html`<div role="status" class="live stack tight">
      ${shown?.conversion.warnings.map((warning) => notice('warning', explainWarning(warning)))}
      ${slideshowNotices(edit)}
    </div>
    ${phase === 'failed' ? failureNotice(explain(error)) : nothing}`;
}

function slideshowNotices({ recipe: { source, display }, live }: PictureEdit): unknown {
  if (!isSlideshow(source)) return nothing;
  if (!displayFor(display.id).framesPerSecond) {
    return notice('warning', msg('This display shows only stills, so the first slide is used.'));
  }
  const converted = live.state.value.shown?.conversion.slides;
  return warningsNotice(
    source.slides.flatMap(
      ({ id, name }) => converted?.get(id)?.warnings.map((warning) => ({ name, warning })) ?? [],
    ),
  );
}

function summary({ phase, shown }: LiveState): string {
  if (phase === 'converting') return msg('Converting…');
  if (phase !== 'finished' || !shown) return msg('Not converted.');
  const { picture } = shown.conversion;
  const { framesPerSecond } = displayFor(shown.recipe.display.id);
  const frames = picture.frames.length;
  const size = formatSize(exportSize(picture, shown.recipe.display));
  if (frames === 1 || !framesPerSecond) return msg(str`1 frame · still · ${size}`);
  const duration = formatDuration(frames / framesPerSecond);
  return msg(str`${formatNumber(frames)} frames · ${duration} · ${size}`);
}
