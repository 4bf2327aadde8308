import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { watch } from '../shared/watch.ts';

/** On any screen: says where dragged files will go, and why a drop or a paste brought none. */
@customElement('rd-drop-hint')
export class DropHint extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .frame {
        position: fixed;
        inset: var(--space-2);
        z-index: 30;
        display: grid;
        place-items: end center;
        padding: 5rem var(--space-4);
        border: 3px dashed var(--accent);
        border-radius: var(--radius-large);
        pointer-events: none;
      }
      .frame p {
        padding: var(--space-3) var(--space-5);
        border-radius: 2rem;
        background: var(--accent);
        color: var(--on-accent);
        box-shadow: var(--shadow-raised);
        font-weight: 600;
      }
      .failure {
        position: fixed;
        top: calc(var(--header-height) + var(--space-3));
        inset-inline: var(--space-3);
        z-index: 30;
        display: grid;
        grid-template-columns: 1fr auto;
        align-items: start;
        max-width: 34rem;
        margin-inline: auto;
        border: 1px solid var(--danger);
        border-radius: var(--radius);
        background: var(--danger-soft);
        box-shadow: var(--shadow-raised);
      }
      .failure button {
        margin: var(--space-2) var(--space-2) 0 0;
      }
    `,
  ];

  constructor() {
    super();
    watch(this, () => this.services.inbox.hovering);
    watch(this, () => this.services.inbox.failure);
  }

  override render() {
    const { hovering, failure } = this.services.inbox;
    if (hovering.value) {
      return html`<div class="frame">
        <p class="row">${icon('image')}${msg('Drop to add to Images')}</p>
      </div>`;
    }
    if (!failure.value) return nothing;
    return html`<div class="failure">
      ${lazyFailureNotice(failure.value)}
      <button
        class="quiet small icon-only"
        aria-label=${msg('Dismiss')}
        @click=${() => failure.set(undefined)}
      >
        ${icon('close')}
      </button>
    </div>`;
  }
}
