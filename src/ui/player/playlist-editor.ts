import { msg, str } from '@lit/localize';
import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { samePath } from '../../card/path.ts';
import { PLAYER_LIMITS, type PlaylistItem, type Screen } from '../../player/programme.ts';
import { sameData } from '../../support/same-data.ts';
import { icon } from '../shared/icon.ts';
import { valueOf } from '../shared/input-events.ts';
import { ListEditor } from './list-editor.ts';

const DEFAULT_SECONDS = 10;

@customElement('rd-playlist-editor')
export class PlaylistEditor extends ListEditor<PlaylistItem> {
  static override styles = [
    ListEditor.styles,
    css`
      li {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto auto;
        align-items: center;
        gap: var(--space-1) var(--space-2);
        margin-bottom: var(--space-2);
      }
      .seconds,
      .tools {
        display: flex;
        align-items: center;
      }
      .seconds {
        gap: var(--space-2);
      }
      .seconds input {
        width: 5.25rem;
      }
      .up .icon {
        rotate: -90deg;
      }
      .down .icon {
        rotate: 90deg;
      }
      @container (width < 24rem) {
        li {
          grid-template-columns: 1fr auto;
          margin-bottom: var(--space-3);
        }
        rd-thumbnail-select {
          grid-column: 1 / -1;
        }
      }
    `,
  ];

  override render() {
    return html`<ol>
        ${this.rows.map((item, index) => this.renderItem(item, index))}
      </ol>
      ${this.renderAdd(msg('Add to playlist'), PLAYER_LIMITS.items, () => this.nextItem())}`;
  }

  private renderItem({ screen, seconds }: PlaylistItem, index: number) {
    const place = index + 1;
    return html`<li>
      ${this.renderScreen(msg(str`Item ${place}`), screen, (screen) => this.change(index, { screen }))}
      <div class="seconds">
        <input
          type="number"
          min="1"
          max=${PLAYER_LIMITS.seconds}
          aria-label=${msg(str`Seconds for item ${place}`)}
          .value=${seconds ? String(seconds) : ''}
          @input=${(event: Event) => this.change(index, { seconds: Math.max(0, Number(valueOf(event))) })}
        />
        <span class="hint" aria-hidden="true">${msg('s', { desc: 'The unit “seconds”' })}</span>
      </div>
      <div class="tools">
        ${this.renderMove(index, 'up', msg(str`Move item ${place} up`))}
        ${this.renderMove(index, 'down', msg(str`Move item ${place} down`))}
        ${this.renderRemove(index, msg(str`Remove item ${place}`))}
      </div>
      ${this.renderIfMissing(screen)}
    </li>`;
  }

  private renderMove(index: number, direction: 'up' | 'down', label: string) {
    const { rows } = this;
    const target = direction === 'up' ? index - 1 : index + 1;
    const neighbour = rows[target];
    const move = () => {
      if (!neighbour) return;
      const swapped = rows.with(target, rows[index]!).with(index, neighbour);
      this.edit(swapped, `li:nth-child(${target + 1}) .${direction}`);
    };
    return html`<button
      class="${direction} quiet small icon-only"
      aria-label=${label}
      title=${label}
      aria-disabled=${!neighbour}
      @click=${move}
    >
      ${icon('chevron')}
    </button>`;
  }

  /** A clock first, and then each picture that the playlist does not have yet. */
  private nextItem(): PlaylistItem {
    const { display, pictures } = this.choices;
    const clock = { mode: display.card.modes.findIndex(({ overlay }) => overlay === 'digital') };
    const own = pictures.listed.filter((path) => !samePath(path, display.card.homePicture));
    const screens: Screen[] = [clock, ...own.map((path) => ({ path }))];
    const unused = screens.find((screen) => !this.rows.some((row) => sameData(row.screen, screen)));
    return { screen: unused ?? clock, seconds: this.rows.at(-1)?.seconds || DEFAULT_SECONDS };
  }
}
