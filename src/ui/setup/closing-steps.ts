import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { DisplayStatus } from '../../connection/control.ts';
import { RD56_MODES, type Selection } from '../../displays/modes.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { unlessBlack } from '../../settings/pictures/black-picture.ts';
import { stepsToShow, type ClosingStep } from '../../setup/closing-steps.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { LocalizedElement } from '../shared/localized-element.ts';
import { wordClosingStep } from './closing-wording.ts';
import './web-pages-offer.ts';

/** The address comes from the device, so nothing else may become a link. */
const IP_ADDRESS = /^(?!0\.)\d{1,3}(\.\d{1,3}){3}$/;

/** What to do next, for this display and this way in, until the disc shows what was saved. */
@customElement('rd-closing-steps')
export class ClosingSteps extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      ol {
        display: grid;
        gap: var(--space-3);
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        gap: var(--space-3);
        counter-increment: step;
      }
      li::before {
        content: counter(step);
        flex: none;
        width: 1.5rem;
        height: 1.5rem;
        border-radius: 50%;
        background: var(--accent-soft);
        color: var(--accent);
        font-size: var(--text-small);
        font-weight: 650;
        line-height: 1.5rem;
        text-align: center;
      }
    `,
  ];

  /**
   * They change in place, so it renders whenever its parent does. Once they are gone, the steps
   * stay as they were, since the first ones end the connection.
   */
  @property({ attribute: false, hasChanged: () => true }) settings?: DisplaySettings;
  private shown?: { steps: ClosingStep[]; selection?: Selection; status?: DisplayStatus };

  override willUpdate() {
    if (!this.settings) return;
    const { connection, saved, status } = this.settings;
    this.shown = {
      steps: stepsToShow(connection, { hasNetwork: saved?.wifi.name.length !== 0 }),
      selection: unlessBlack(saved?.selections.image) ? 'image' : undefined,
      status,
    };
  }

  override render() {
    if (!this.shown) return nothing;
    const { steps, selection, status } = this.shown;
    return html`<div class="stack">
      <rd-web-pages-offer></rd-web-pages-offer>
      <ol>
        ${steps.map((step) => html`<li>${wordClosingStep(step, selection)}</li>`)}
        ${status ? renderOutcome(status) : nothing}
      </ol>
      ${status ? renderOwnPage(status) : nothing}
    </div>`;
  }
}

function renderOutcome({ mode, playing }: DisplayStatus) {
  const name = RD56_MODES[mode]?.name;
  if (playing) return html`<li>${msg('The disc follows your playlist and hours.')}</li>`;
  return name ? html`<li>${msg(str`The display starts in the mode “${name}”.`)}</li>` : nothing;
}

function renderOwnPage({ wifi: { state, network, address } }: DisplayStatus) {
  const hasPage = (state === 'connected' || state === 'access-point') && IP_ADDRESS.test(address);
  if (!hasPage) return nothing;
  const url = `http://${address}/`;
  const page = msg(
    html`While it spins, you can use
      <a href=${url} target="_blank" rel="noreferrer">the display’s own page</a>.`,
  );
  const joinFirst = msg(str`To open it, join the network “${network}”.`);
  return html`<p class="hint">
    ${page} ${state === 'access-point' && network ? joinFirst : nothing}
  </p>`;
}
