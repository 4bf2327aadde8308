import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { PairedDisplay } from '../../pairing/paired-displays.ts';
import { explain, explainData } from '../messages/explain.ts';
import { ask } from '../shared/ask.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { LocalizedElement } from '../shared/localized-element.ts';
import { failureNotice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { nameOf, pairedDisplays } from './paired-displays.ts';

async function offerToForget(display: PairedDisplay): Promise<void> {
  const agreed = await ask({
    heading: msg(str`Forget “${nameOf(display)}”?`),
    body: msg(
      'This browser loses its key, and has to be paired again. Other browsers keep theirs.',
    ),
    choices: [{ label: msg('Forget'), value: true, look: 'danger' }],
  });
  if (agreed) await pairedDisplays.forget(display);
}

/**
 * The displays that this browser is paired with, or how to pair one.
 *
 * @fires choose - With the display that the owner wants to connect to.
 */
@customElement('rd-paired-list')
export class PairedList extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      ul {
        padding: 0;
      }
      li {
        display: flex;
        align-items: center;
        gap: var(--space-2);
      }
      .display {
        flex: 1;
        justify-content: start;
        gap: var(--space-3);
        min-width: 0;
        padding-block: var(--space-2);
        text-align: start;
      }
      .display .icon {
        color: var(--accent);
      }
      .display .hint {
        display: block;
        font-weight: 400;
      }
    `,
  ];

  @state() private displays?: PairedDisplay[];
  @state() private failure?: unknown;

  constructor() {
    super();
    watch(
      this,
      () => pairedDisplays.changes,
      () => void this.attempt(async () => (this.displays = await pairedDisplays.list())),
    );
  }

  override render() {
    const { displays, failure } = this;
    if (failure) return failureNotice(explain(failure));
    if (!displays) return nothing;
    if (displays.length === 0) {
      const { message, advice } = explainData({ code: 'pairing/none', facts: {} });
      return html`<p class="muted">${message} ${advice}</p>`;
    }
    return html`<ul class="stack tight">
      ${displays.map((display) => this.renderDisplay(display))}
    </ul>`;
  }

  private renderDisplay(display: PairedDisplay) {
    const name = nameOf(display);
    const choose = () => this.dispatchEvent(new CustomEvent('choose', { detail: display }));
    return html`<li>
      <button class="display" @click=${choose}>
        ${icon('wifi')}<span translate="no"
          >${name} <span class="hint">${display.address}</span></span
        >
      </button>
      <button
        class="quiet icon-only"
        aria-label=${msg(str`Forget “${name}”`)}
        title=${msg('Forget')}
        @click=${() => this.attempt(() => offerToForget(display))}
      >
        ${icon('trash')}
      </button>
    </li>`;
  }

  private async attempt(task: () => Promise<unknown>) {
    this.failure = undefined;
    await task().catch((error: unknown) => (this.failure = error));
  }
}
