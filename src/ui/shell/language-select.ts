import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { language } from '../messages/language.ts';
import { LANGUAGES } from '../messages/languages.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { watch } from '../shared/watch.ts';

/** A globe and the language's code, with the browser's own select lying unseen over them. */
@customElement('rd-language-select')
export class LanguageSelect extends AppElement {
  static override styles = [
    baseStyles,
    css`
      div {
        position: relative;
        display: flex;
        align-items: center;
        gap: var(--space-1);
        min-height: 2.25rem;
        padding-inline: var(--space-2);
        border-radius: var(--radius);
        color: var(--text-muted);
        font-size: var(--text-small);
        font-weight: 550;
      }
      div:hover {
        background: var(--surface-sunken);
        color: var(--text);
      }
      div:has(:focus-visible) {
        outline: 2px solid var(--accent);
      }
      select {
        position: absolute;
        inset: 0;
        width: 100%;
        min-height: 0;
        padding: 0;
        opacity: 0;
        cursor: pointer;
      }
    `,
  ];

  constructor() {
    super();
    watch(this, () => this.services.languages.failure);
  }

  override render() {
    const [current = ''] = language.value.split('-');
    return html`<div>
      ${icon('globe')}<span aria-hidden="true" translate="no">${current.toUpperCase()}</span>
      <select aria-label=${msg('Language')} @change=${this.choose}>
        ${LANGUAGES.map(
          ({ tag, name }) =>
            html`<option value=${tag} lang=${tag} translate="no" .selected=${live(tag === current)}>
              ${name}
            </option>`,
        )}
      </select>
    </div>`;
  }

  private choose({ target }: Event) {
    void this.services.languages.choose((target as HTMLSelectElement).value);
  }
}
