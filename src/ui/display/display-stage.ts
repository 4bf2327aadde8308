import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { isCardError } from '../../card/card-error.ts';
import { weatherPicturePath, type Mode } from '../../displays/modes.ts';
import type { Picture } from '../../displays/picture.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import { readGrowingPicture } from '../../files/growing-picture.ts';
import { SELECTION_NAMES, selectionShownIn } from '../../settings/selection.ts';
import { findZone } from '../../settings/time-zones/zones.ts';
import { explain } from '../messages/explain.ts';
import '../preview/preview.ts';
import { SettingsPanel } from './settings-panel.ts';

/** Without a running display, a slow card is very slow: a frame takes it about a second. */
const FRAMES_FROM_VERY_SLOW_CARD = 1;

/** The disc as this display will draw it, with the picture from its own card. */
@customElement('rd-display-stage')
export class DisplayStage extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      rd-preview {
        width: 100%;
        max-height: calc(100dvh - var(--header-height) - 2 * var(--space-5));
      }
      p {
        position: absolute;
        inset: var(--space-2) var(--space-4) auto;
        color: var(--on-stage-muted);
        font-size: var(--text-small);
        text-align: center;
      }
    `,
  ];

  @state() private picture?: Picture;
  @state() private remark = '';
  private loading?: { path?: string; controller: AbortController };

  private get display(): CardDisplay {
    return cardDisplayFor(this.settings.connection.model);
  }

  private get mode(): Mode | undefined {
    return this.display.card.modes[this.settings.look.value.mode];
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    // Another screen may replace the picture, so it is read again on return.
    this.loading?.controller.abort();
    this.loading = undefined;
  }

  override willUpdate() {
    const path = this.backgroundPath();
    if (!this.isConnected || (this.loading && this.loading.path === path)) return;
    this.loading?.controller.abort();
    this.loading = { path, controller: new AbortController() };
    void this.load(path, this.loading.controller.signal);
  }

  override render() {
    const { look, wifi, time, status, saved } = this.settings;
    const overlay = {
      network: wifi.value.name || status?.wifi.network || undefined,
      address: status?.wifi.address || undefined,
      timeZone: findZone(time.value.zone)?.name,
    };
    const selection = selectionShownIn(this.mode);
    const unchosen = selection && saved && !saved.selections[selection];
    const remark = unchosen ? `No ${SELECTION_NAMES[selection]} is chosen.` : this.remark;
    return html`<rd-preview
      .display=${this.display}
      .picture=${this.picture}
      .mode=${look.value.mode}
      .brightness=${status ? look.value.brightness : 100}
      .overlay=${overlay}
    >
      ${remark ? html`<p>${remark}</p>` : nothing}
    </rd-preview>`;
  }

  private backgroundPath(): string | undefined {
    const { mode } = this;
    const { saved } = this.settings;
    if (!saved) return undefined;
    if (mode?.background === 'home') return this.display.card.homePicture;
    if (mode?.background === 'weather') return weatherPicturePath('02');
    const selection = selectionShownIn(mode);
    return selection && saved.selections[selection];
  }

  private async load(path: string | undefined, signal: AbortSignal) {
    const { card, control, packChanges } = this.settings.connection;
    this.picture = undefined;
    this.remark = path ? 'Reading the picture…' : '';
    if (!path) return;
    const maxFrames = card.slow && !control ? FRAMES_FROM_VERY_SLOW_CARD : undefined;
    try {
      for await (const { picture } of readGrowingPicture(card, path, { signal, maxFrames })) {
        this.picture = picture;
        this.remark = '';
      }
    } catch (error) {
      if (signal.aborted) return;
      // A zip of changes knows nothing of what the real card holds.
      this.remark = packChanges && isCardError(error, 'not-found') ? '' : explain(error).message;
    }
  }
}
