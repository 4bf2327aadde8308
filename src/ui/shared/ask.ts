import { msg } from '@lit/localize';
import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { baseStyles } from './base.styles.ts';
import { Prompt } from './prompt.ts';

export interface Question<T> {
  heading: string;
  /** Text or a template. */
  body: unknown;
  /** Shown after "Cancel", the main one last. */
  choices: { label: string; value: T; look?: 'primary' | 'danger' }[];
}

/** Asks in a modal dialog. Resolves to the chosen value, or to `undefined` when dismissed. */
export function ask<T>(question: Question<T>, signal?: AbortSignal): Promise<T | undefined> {
  return new QuestionDialog(question).show(signal);
}

@customElement('rd-question')
class QuestionDialog<T> extends Prompt<T> {
  static override styles = baseStyles;

  constructor(private readonly question: Question<T>) {
    super();
  }

  override render() {
    const { heading, body, choices } = this.question;
    return html`<rd-dialog heading=${heading} @close=${this.dismiss}>
      ${typeof body === 'string' ? html`<p>${body}</p>` : body}
      <button slot="actions" @click=${this.dismiss}>${msg('Cancel')}</button>
      ${choices.map(
        ({ label, value, look = '' }) =>
          html`<button slot="actions" class=${look} @click=${() => this.answer(value)}>
            ${label}
          </button>`,
      )}
    </rd-dialog>`;
  }
}
