import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { ENGLISH } from '../messages/languages.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';

/** Offers the browser's language in one press, and says when a language could not be loaded. */
@customElement('rd-language-offer')
export class LanguageOffer extends AppElement {
  static override styles = [baseStyles, hostContents];

  constructor() {
    super();
    watch(this, () => this.services.languages.suggestion);
    watch(this, () => this.services.languages.failure);
  }

  override render() {
    const { languages } = this.services;
    if (languages.failure.value) return lazyFailureNotice(languages.failure.value);
    const { tag, offer } = languages.suggestion.value ?? ENGLISH;
    if (!offer) return nothing;
    const content = html`<strong>${offer.question}</strong>
      <div class="row">
        <button class="small primary" @click=${() => languages.choose(tag)}>${offer.yes}</button>
        <button class="small" @click=${() => languages.choose(ENGLISH.tag)}>${offer.no}</button>
      </div>`;
    return html`<div role="status" lang=${tag} translate="no">${notice('info', content)}</div>`;
  }
}
