import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import type { CardEntry } from '../../../card/card.ts';
import { clashFault, nameFault, splitExtension, type NameFault } from '../../../card/names.ts';
import { explainData } from '../../messages/explain.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { valueOf } from '../../shared/input-events.ts';
import { notice } from '../../shared/notice.ts';
import { Prompt } from '../../shared/prompt.ts';

interface NameQuestion {
  heading: string;
  action: string;
  kind: CardEntry['kind'];
  name: string;
  /** The other names in the folder. */
  taken: readonly string[];
  warning?: string;
}

/** Asks for a name, and answers only with one that the card and the display accept. */
@customElement('rd-name-dialog')
export class NameDialog extends Prompt<string> {
  static override styles = baseStyles;

  @state() private fault?: NameFault;
  @query('input') private input!: HTMLInputElement;
  private name: string;

  constructor(private readonly question: NameQuestion) {
    super();
    this.name = question.name;
  }

  override render() {
    const { heading, action, name, warning } = this.question;
    return html`<rd-dialog heading=${heading} @close=${this.dismiss}>
      ${warning ? notice('warning', warning) : nothing}
      <form id="form" class="field" @submit=${this.submit}>
        <label for="name">${msg('Name')}</label>
        <input
          id="name"
          autofocus
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          value=${name}
          aria-invalid=${!!this.fault}
          aria-describedby="fault"
          @input=${this.edit}
        />
      </form>
      <div id="fault" role="alert" class="live">
        ${this.fault ? notice('danger', explainData(this.fault).message) : nothing}
      </div>
      <button slot="actions" @click=${this.dismiss}>${msg('Cancel')}</button>
      <button slot="actions" class="primary" form="form">${action}</button>
    </rd-dialog>`;
  }

  override firstUpdated() {
    this.input.setSelectionRange(0, splitExtension(this.name)[0].length);
  }

  private edit(event: Event) {
    this.name = valueOf(event).trim().normalize();
    this.fault = undefined;
  }

  private submit(event: Event) {
    event.preventDefault();
    if (this.name && this.name === this.question.name) this.dismiss();
    else if (!(this.fault = this.faultOf(this.name))) this.answer(this.name);
  }

  private faultOf(name: string): NameFault | undefined {
    return clashFault(name, this.question.taken) ?? nameFault(name, this.question.kind);
  }
}
