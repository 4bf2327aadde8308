import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { baseStyles, hostContents } from './base.styles.ts';
import { icon } from './icon.ts';
import { LocalizedElement } from './localized-element.ts';

/**
 * A modal dialog, open for as long as it is in the page. It fires `close` when the owner dismisses
 * it, and its parent then stops rendering it. Buttons go in `slot="actions"`, the main one last.
 * Set `--dialog-width` for a wide one, and `autofocus` on what should get the focus.
 */
@customElement('rd-dialog')
export class Dialog extends LocalizedElement {
  static override styles = [
    baseStyles,
    hostContents,
    css`
      dialog {
        width: min(var(--dialog-width, 30rem), 100vw - var(--space-5));
        max-width: none;
        max-height: calc(100dvh - var(--space-5));
        padding: 0;
        border: 1px solid var(--line);
        border-radius: var(--radius-large);
        background: var(--surface);
        color: var(--text);
        box-shadow: var(--shadow-raised);
      }
      dialog::backdrop {
        background: rgb(6 8 12 / 60%);
      }
      .content {
        position: relative;
        padding: clamp(var(--space-4), 4vw, var(--space-5));
      }
      h2 {
        padding-right: var(--space-6);
        font-size: 1.1875rem;
        overflow-wrap: anywhere;
      }
      slot[name='actions'] {
        justify-content: flex-end;
      }
      @media (width < 28rem) {
        ::slotted([slot='actions']) {
          flex: auto;
        }
      }
      .close {
        position: absolute;
        top: clamp(var(--space-3), 3vw, var(--space-4));
        right: var(--space-3);
      }
    `,
  ];

  @property() heading = '';
  /** Whether the heading is a name, and no text of ours. */
  @property({ type: Boolean }) verbatim = false;
  @query('dialog') private dialog!: HTMLDialogElement;
  private opener?: Element;

  override connectedCallback() {
    super.connectedCallback();
    this.opener = focusedElement(document);
    void this.updateComplete.then(() => {
      if (!this.isConnected) return;
      this.dialog.removeAttribute('open');
      this.dialog.showModal();
    });
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    // The browser returns the focus from a dialog that is closed, but not from one that is removed.
    if (this.opener instanceof HTMLElement) this.opener.focus();
  }

  override render() {
    return html`<dialog aria-labelledby="heading" @close=${this.dismiss}>
      <div class="content stack">
        <h2 id="heading" translate=${this.verbatim ? 'no' : 'yes'}>${this.heading}</h2>
        <slot></slot>
        <slot name="actions" class="row"></slot>
        <button
          class="close quiet small icon-only"
          aria-label=${msg('Close')}
          @click=${this.dismiss}
        >
          ${icon('close')}
        </button>
      </div>
    </dialog>`;
  }

  private dismiss() {
    this.dispatchEvent(new Event('close'));
  }
}

function focusedElement(root: DocumentOrShadowRoot): Element | undefined {
  const focused = root.activeElement ?? undefined;
  return (focused?.shadowRoot && focusedElement(focused.shadowRoot)) ?? focused;
}
