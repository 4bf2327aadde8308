import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { displayFor } from '../../../displays/registry.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { sameRecipe } from '../../../library/output/recipe.ts';
import { LiveShow, type LiveSource, type ShowState } from '../../../live/live-show.ts';
import { explain } from '../../messages/explain.ts';
import { AppElement } from '../../shared/app-element.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { isChecked } from '../../shared/input-events.ts';
import { failureNotice } from '../../shared/notice.ts';
import { watch } from '../../shared/watch.ts';

/** The checkbox that puts an edit on the real disc. Leaving the page ends that. */
@customElement('rd-show-on-display')
export class ShowOnDisplay extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .row {
        gap: 0 var(--space-3);
      }
      .check:has(:disabled) {
        color: var(--text-muted);
        cursor: not-allowed;
      }
    `,
  ];

  /** It never changes. */
  @property({ attribute: false }) edit!: PictureEdit;
  private made?: LiveShow;

  constructor() {
    super();
    watch(this, () => this.services.connections.state);
    watch(this, () => this.show.state);
  }

  private get show(): LiveShow {
    return (this.made ??= new LiveShow(sourceOf(this.edit), this.services.connections, document));
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.show.stop();
  }

  override render() {
    const state = this.show.state.value;
    return html`<div class="row">
        <label class="check">
          <input
            type="checkbox"
            aria-describedby="hint"
            .checked=${live(state.phase === 'on')}
            ?disabled=${!this.services.connections.current?.can.showLive}
            @change=${(event: Event) => (isChecked(event) ? this.show.start() : this.show.stop())}
          />
          ${msg('Show on display')}
        </label>
        <p id="hint" class="hint" role="status">${this.describe(state)}</p>
      </div>
      ${state.phase === 'failed' ? failureNotice(explain(state.error)) : nothing}`;
  }

  private describe(state: ShowState): string {
    const { current, search } = this.services.connections;
    const stoppedBy = state.phase === 'off' && state.stoppedBy;
    if (state.phase === 'on') return msg('Live. Nothing is written to the card.');
    if (stoppedBy === 'drop') return msg('Stopped when the connection dropped.');
    if (stoppedBy === 'hidden-page') return msg('Stopped when this page was hidden.');
    if (current?.can.showLive) return '';
    return current && search
      ? msg('Needs RdLink’s player, which “Get RdLink” switches on.')
      : msg('Only over Wi-Fi');
  }
}

function sourceOf(edit: PictureEdit): LiveSource {
  const { state } = edit.live;
  return {
    changes: state,
    current() {
      const { shown, phase } = state.value;
      // Just after a change of display type, the picture is still the last one's, of any size.
      const { card, framesPerSecond = 1 } = displayFor(shown?.recipe.display.id);
      if (!shown || !card) return undefined;
      const isOutdated = phase === 'converting' && !sameRecipe(shown.recipe, edit.recipe);
      return { picture: shown.conversion.picture, framesPerSecond, isOutdated };
    },
  };
}
