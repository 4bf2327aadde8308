import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import type { Artwork } from '../../artwork/artwork.ts';
import { drawArtwork } from '../../artwork/draw.ts';
import { homeScreen } from '../../artwork/scenes/backdrops.ts';
import { RD56_MODES, type Overlay } from '../../displays/modes.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { overlayOf } from '../display/screen-choices.ts';
import '../preview/preview.ts';
import { boardDiagram } from '../shared/board-diagram.ts';
import type { StepId } from './steps.ts';

interface Scene {
  step: StepId;
  display: CardDisplay;
  settings?: DisplaySettings;
  /** The picture that is chosen, or on the last step, the one that was sent. */
  artwork?: Artwork;
}

/** What each step is about: the board, or the disc as that step will leave it. */
export function renderStage({ step, display, settings, artwork }: Scene) {
  if (step === 'way') return html`<div class="stage">${boardDiagram('esp-socket')}</div>`;
  const startsWithPicture = step === 'start' && settings?.connection.can.setLook;
  const shown = step === 'picture' || startsWithPicture ? artwork : undefined;
  const background = step === 'time' ? undefined : (shown ?? homeScreen);
  return html`<rd-preview
    class="stage"
    .display=${display}
    .picture=${guard([background, display], () => until(background && drawArtwork(background, display), undefined))}
    .mode=${shown ? undefined : modeWith(step === 'time' ? 'digital' : 'address')}
    .overlay=${settings && overlayOf(settings)}
  ></rd-preview>`;
}

function modeWith(overlay: Overlay): number | undefined {
  return RD56_MODES.find((mode) => mode.overlay === overlay)?.number;
}
