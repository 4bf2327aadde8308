import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { displayFor } from '../../displays/registry.ts';
import type { EditSession } from '../../library/edit-session.ts';
import { exportSize } from '../../library/export-file.ts';
import type { LiveState } from '../../library/live-conversion.ts';
import { count, formatDuration, formatSize } from '../../support/format.ts';
import { explainWarning } from '../messages/explain-warning.ts';
import { explain } from '../messages/explain.ts';
import { failureNotice, notice } from '../shared/notice.ts';

/** Frames, duration and size once they are known, and progress until then. */
export function conversionFacts(session: EditSession): TemplateResult {
  const state = session.live.state.value;
  const { phase, shown, info, progress = 0 } = state;
  const isLong = phase === 'converting' && (!info || info.frameCount > 1);
  const canResume = phase === 'stopped' || phase === 'failed';
  // One button for both, so that pressing it keeps the focus.
  const button = html`<button
    class="small"
    @click=${() => (isLong ? session.live.stop() : session.convert())}
  >
    ${isLong ? 'Stop' : 'Convert again'}
  </button>`;
  return html`<div class="conversion">
    <p role="status">${guard([phase, shown], () => summary(state))}</p>
    ${isLong ? html`<progress aria-label="Conversion" value=${progress}></progress>` : nothing}
    ${isLong || canResume ? button : nothing}
  </div>`;
}

export function conversionNotices({ live }: EditSession): TemplateResult {
  const { phase, shown, error } = live.state.value;
  return html`<div role="status" class="live stack tight">
      ${shown?.conversion.warnings.map((warning) => notice('warning', explainWarning(warning)))}
    </div>
    ${phase === 'failed' ? failureNotice(explain(error)) : nothing}`;
}

function summary({ phase, shown }: LiveState): string {
  if (phase === 'converting') return 'Converting…';
  if (phase !== 'finished' || !shown) return 'Not converted.';
  const { picture } = shown.conversion;
  const { framesPerSecond } = displayFor(shown.recipe.display.id);
  const frames = picture.frames.length;
  const duration =
    frames > 1 && framesPerSecond ? formatDuration(frames / framesPerSecond) : 'still';
  const size = formatSize(exportSize(picture, shown.recipe.display));
  return `${count(frames, 'frame')} · ${duration} · ${size}`;
}
