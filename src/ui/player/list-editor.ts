import { msg } from '@lit/localize';
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { pathOf, type Screen } from '../../player/programme.ts';
import { screenOf, type ScreenChoices } from '../display/screen-choices.ts';
import '../display/thumbnail-select.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/**
 * Rows that the owner adds, changes and removes. Each is an `li`; the button that adds has the id `add`.
 * Children stand beside that button.
 *
 * @fires edit - Its `detail` is the whole list as it should now be.
 */
export class ListEditor<Row> extends LocalizedElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        container-type: inline-size;
      }
      ol {
        padding: 0;
        list-style: none;
      }
      rd-thumbnail-select {
        --thumbnail-size: 1.875rem;
      }
      .adding {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: var(--space-2) var(--space-4);
      }
      ::slotted(*) {
        flex: 1 1 16rem;
      }
      .missing {
        grid-column: 1 / -1;
        color: var(--warning);
      }
    `,
  ];

  @property({ attribute: false }) rows: readonly Row[] = [];
  @property({ attribute: false }) choices!: ScreenChoices;

  constructor() {
    super();
    // Fields in a shadow root are no part of the form around it, so Enter would do nothing.
    this.addEventListener('keydown', (event) => {
      const isInField = event.composedPath()[0] instanceof HTMLInputElement;
      if (event.key === 'Enter' && isInField) this.closest('form')?.requestSubmit();
    });
  }

  protected change(index: number, change: Partial<Row>): void {
    this.edit(this.rows.with(index, { ...this.rows[index]!, ...change }));
  }

  protected add(row: Row): void {
    this.edit([...this.rows, row], 'li:last-child :is(input, rd-thumbnail-select)');
  }

  /** With `none`, the label of an option for no screen, it has a visible label too. */
  protected renderScreen(
    label: string,
    screen: Screen | undefined,
    choose: (screen?: Screen) => void,
    none?: string,
  ): TemplateResult {
    const { choices } = this;
    const first = none ? [{ value: '', label: none }] : [];
    return html`<rd-thumbnail-select
      .label=${label}
      .unlabelled=${!none}
      .value=${choices.optionValue(screen)}
      .groups=${[{ options: first }, ...choices.screenGroups(screen)]}
      .display=${choices.display}
      .thumbnails=${choices.thumbnails}
      @choose=${({ detail }: CustomEvent<string>) => choose(detail ? screenOf(detail) : undefined)}
    ></rd-thumbnail-select>`;
  }

  protected renderAdd(label: string, max: number, newRow: () => Row): TemplateResult {
    return html`<div class="adding">
      <slot></slot>
      <button
        id="add"
        class="small"
        ?disabled=${this.rows.length >= max}
        @click=${() => this.add(newRow())}
      >
        ${icon('plus')}${label}
      </button>
    </div>`;
  }

  protected renderRemove(index: number, label: string): TemplateResult {
    const remove = () => this.edit(this.rows.toSpliced(index, 1), '#add');
    return html`<button
      class="remove quiet small icon-only"
      aria-label=${label}
      title=${label}
      @click=${remove}
    >
      ${icon('close')}
    </button>`;
  }

  protected renderIfMissing(screen: Screen | undefined) {
    if (!this.choices.pictures.missing.includes(pathOf(screen) ?? '')) return nothing;
    return html`<p class="hint missing">
      ${msg('This picture is not on the card, so it is skipped.')}
    </p>`;
  }

  /** `focus` is a selector for what should have the focus once the new rows show. */
  protected edit(rows: readonly Row[], focus?: string): void {
    this.rows = rows;
    this.dispatchEvent(new CustomEvent('edit', { detail: rows }));
    if (!focus) return;
    void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>(focus)?.focus());
  }
}
