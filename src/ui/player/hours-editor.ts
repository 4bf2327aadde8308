import { msg, str } from '@lit/localize';
import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { timeText } from '../../player/lines.ts';
import { MINUTES_PER_DAY, PLAYER_LIMITS, type Hours } from '../../player/programme.ts';
import { selectField } from '../display/fields.ts';
import { formatNumber } from '../messages/format.ts';
import { ListEditor } from './list-editor.ts';

const NIGHT = { from: 22 * 60, to: 7 * 60 };
const DIMMED = 20;
const LEVELS = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100];

@customElement('rd-hours-editor')
export class HoursEditor extends ListEditor<Hours> {
  static override styles = [
    ListEditor.styles,
    css`
      li > div {
        position: relative;
        display: grid;
        grid-template-columns: repeat(2, minmax(0, 1fr));
        gap: var(--space-2) var(--space-3);
        margin-bottom: var(--space-2);
        padding: var(--space-3);
        border: 1px solid var(--line);
        border-radius: var(--radius);
      }
      button.remove {
        position: absolute;
        top: 0.125rem;
        right: 0.125rem;
      }
      @container (width > 40rem) {
        li > div {
          grid-template-columns: 9rem 9rem 6.5rem minmax(0, 1fr);
        }
      }
      @container (width < 24rem) {
        li > div > :nth-child(n + 3):not(button) {
          grid-column: 1 / -1;
        }
        input {
          padding-inline: var(--space-2);
          font-size: var(--text-small);
        }
      }
    `,
  ];

  override render() {
    return html`<ol>
        ${this.rows.map((hours, index) => this.renderHours(hours, index))}
      </ol>
      ${this.renderAdd(msg('Add hours'), PLAYER_LIMITS.hours, () => this.nextHours())}`;
  }

  private renderHours({ brightness, screen }: Hours, index: number) {
    return html`<li>
      <div role="group" aria-label=${msg(str`Hours ${index + 1}`)}>
        ${this.renderTime(index, 'from', msg('From', { id: 'hours-from' }))}
        ${this.renderTime(index, 'to', msg('Until', { id: 'hours-until' }))}
        ${selectField({
          id: `light-${index}`,
          label: msg('Light', { id: 'hours-light' }),
          value: brightness,
          options: this.lightOptions(brightness),
          onChange: (brightness) => this.change(index, { brightness }),
        })}
        ${this.renderScreen(
          msg('Shows', { id: 'hours-screen' }),
          screen,
          (screen) => this.change(index, { screen }),
          msg('As usual'),
        )}
        ${this.renderIfMissing(screen)}
        ${this.renderRemove(index, msg(str`Remove hours ${index + 1}`))}
      </div>
    </li>`;
  }

  private renderTime(index: number, end: 'from' | 'to', label: string) {
    const minute = this.rows[index]![end];
    // A half-typed time is NaN, which saving refuses. Writing it back would wipe the other half.
    const type = ({ target }: Event) =>
      this.change(index, { [end]: (target as HTMLInputElement).valueAsNumber / 60_000 });
    return html`<div class="field">
      <label for="${end}-${index}">${label}</label>
      <input
        id="${end}-${index}"
        type="time"
        .value=${live(Number.isNaN(minute) ? '' : timeText(minute))}
        @input=${type}
      />
    </div>`;
  }

  private lightOptions(current: number): [number, string][] {
    const dark: [number, string] = [0, msg('Dark', { id: 'hours-dark' })];
    if (!this.canDim) return [dark, [current || PLAYER_LIMITS.brightness, msg('Lit')]];
    const levels = [...new Set([...LEVELS, current || DIMMED])].sort((a, b) => a - b);
    const percent = (level: number) => formatNumber(level / 100, { style: 'percent' });
    return [dark, ...levels.map((level): [number, string] => [level, percent(level)])];
  }

  private get canDim(): boolean {
    return this.choices.display.card.ignores.brightness === undefined;
  }

  /** The night first, and then an hour that follows on from the last set. */
  private nextHours(): Hours {
    const from = this.rows.at(-1)?.to;
    const times = from === undefined ? NIGHT : { from, to: (from + 60) % MINUTES_PER_DAY };
    return { ...times, brightness: this.canDim ? DIMMED : 0 };
  }
}
