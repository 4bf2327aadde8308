import { msg } from '@lit/localize';
import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { PairedDisplay } from '../../pairing/paired-displays.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { Prompt } from '../shared/prompt.ts';
import './paired-list.ts';

@customElement('rd-display-chooser')
export class DisplayChooser extends Prompt<PairedDisplay> {
  static override styles = baseStyles;

  override render() {
    return html`<rd-dialog heading=${msg('Paired displays')} @close=${this.dismiss}>
      <rd-paired-list
        @choose=${({ detail }: CustomEvent<PairedDisplay>) => this.answer(detail)}
      ></rd-paired-list>
      <button slot="actions" @click=${this.dismiss}>${msg('Cancel')}</button>
    </rd-dialog>`;
  }
}
