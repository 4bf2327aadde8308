import { msg } from '@lit/localize';
import { css, html, svg } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { MINUTES_PER_DAY, type Hours } from '../../player/programme.ts';
import { formatDate } from '../messages/format.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { valueOf } from '../shared/input-events.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/**
 * A day, with the hours marked on it.
 *
 * @fires choose - Its `detail` is a minute of the day, or `null` for the present.
 */
@customElement('rd-day-slider')
export class DaySlider extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr) auto auto;
        align-items: center;
        gap: var(--space-3);
        padding-inline: var(--space-2);
        font-size: var(--text-small);
        font-variant-numeric: tabular-nums;
      }
      label {
        font-weight: 550;
      }
      .track {
        position: relative;
        display: flex;
      }
      svg {
        position: absolute;
        inset: 50% 0.5rem auto;
        width: calc(100% - 1rem);
        height: 0.375rem;
        translate: 0 -50%;
        border-radius: 1rem;
        background: var(--line);
        fill: var(--accent);
      }
      .dark {
        fill: var(--line-strong);
      }
      input {
        position: relative;
        background: none;
        appearance: none;
        cursor: pointer;
      }
      /* The marked day behind it serves as its track. */
      input::-moz-range-track {
        background: none;
      }
      .time {
        min-width: 8ch;
        text-align: end;
      }
      @container (width < 26rem) {
        :host {
          grid-template-columns: 1fr auto auto;
          row-gap: 0;
        }
        .track {
          grid-area: 2 / 1 / auto / -1;
        }
      }
    `,
  ];

  @property({ attribute: false }) hours: readonly Hours[] = [];
  @property({ type: Number }) minute = 0;
  @property({ type: Boolean }) isNow = true;

  override render() {
    const time = formatDate(this.minute * 60_000, { timeStyle: 'short', timeZone: 'UTC' });
    return html`<label for="minute">${msg('Time of day')}</label>
      <div class="track">
        <svg viewBox="0 0 ${MINUTES_PER_DAY} 1" preserveAspectRatio="none" aria-hidden="true">
          ${this.hours.map(renderHours)}
        </svg>
        <input
          id="minute"
          type="range"
          translate="no"
          max=${MINUTES_PER_DAY - 1}
          aria-valuetext=${time}
          .value=${live(String(this.minute))}
          @input=${(event: Event) => this.choose(Number(valueOf(event)))}
        />
      </div>
      <span class="time" translate="no" aria-hidden="true">${time}</span>
      <button class="small quiet" aria-pressed=${this.isNow} @click=${() => this.choose(null)}>
        ${msg('Now')}
      </button>`;
  }

  private choose(detail: number | null) {
    this.dispatchEvent(new CustomEvent('choose', { detail }));
  }
}

/** Drawn twice, a day apart, so that hours across midnight show at both ends. */
function renderHours({ from, to, brightness }: Hours) {
  const length = (to - from + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  return (length > 0 ? [from, from - MINUTES_PER_DAY] : []).map(
    (x) => svg`<rect class=${brightness === 0 ? 'dark' : ''} x=${x} width=${length} height="1" />`,
  );
}
