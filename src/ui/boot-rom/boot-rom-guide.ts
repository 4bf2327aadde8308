import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { loadPart } from '../shared/load-part.ts';

/** Offers the way through the boot ROM, in browsers that can take it. The rest loads on demand. */
@customElement('rd-boot-rom-guide')
export class BootRomGuide extends AppElement {
  static override styles = baseStyles;

  private readonly activity = new Activity(this);

  override render() {
    const { serial, isAndroid } = this.services.browser;
    if (!serial || isAndroid) return nothing;
    return html`<div class="stack tight">
      <div class="row">
        <button aria-describedby="caution" @click=${this.open}>
          ${icon('chip')}${msg('Reach the card through the boot ROM')}
        </button>
        <span id="caution" class="badge">${msg('Experimental')}</span>
      </div>
      ${this.activity.render()}
    </div>`;
  }

  private open() {
    if (this.activity.busy) return;
    void this.activity.run(
      () => msg('Loading…'),
      async () => {
        const { BootRomDialog } = await loadPart(import('./boot-rom-dialog.ts'));
        // On the body, because Recovery removes this element once the dialog takes over the port.
        document.body.append(new BootRomDialog());
      },
    );
  }
}
