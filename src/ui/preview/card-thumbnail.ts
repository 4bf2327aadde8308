import { msg } from '@lit/localize';
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Mode } from '../../displays/modes.ts';
import type { DisplayProfile } from '../../displays/profile.ts';
import type { Thumbnails } from '../../files/thumbnails.ts';
import { compose } from '../../preview/compose.ts';
import type { OverlayData } from '../../preview/labels.ts';
import { drawThumbnail } from '../../preview/thumbnail.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

export type FirstFrames = Pick<Thumbnails, 'firstFrame'>;

/** Small thumbnails share this size in pixels, since each size needs tables of its own. */
const MIN_CANVAS = 128;

/** The first frame of an .rdc file on the card, read once it scrolls into view. */
@customElement('rd-card-thumbnail')
export class CardThumbnail extends LocalizedElement {
  static override styles = css`
    :host {
      display: grid;
      place-items: center;
      aspect-ratio: 1;
      border-radius: 50%;
      background: var(--stage);
      outline: 1px solid rgb(255 255 255 / 12%);
    }
    canvas {
      width: 100%;
    }
    span {
      color: var(--on-stage-muted);
      font-weight: 600;
    }
  `;

  /** One for all, since a folder can hold thousands. */
  private static readonly observer = new IntersectionObserver((changes) => {
    for (const { target, isIntersecting } of changes) {
      if (target instanceof CardThumbnail) target.inView = isIntersecting;
    }
  });

  @property() path?: string;
  @property({ attribute: false }) thumbnails!: FirstFrames;
  /** Its clock or address is drawn over the picture. */
  @property({ attribute: false }) mode?: Mode;
  @property({ attribute: false }) overlay?: OverlayData;
  @property({ attribute: false }) display!: DisplayProfile;
  @state() private inView = false;
  @state() private shows: 'nothing' | 'picture' | 'unreadable' = 'nothing';
  @query('canvas') private canvas!: HTMLCanvasElement;
  private loading?: AbortController;

  override connectedCallback() {
    super.connectedCallback();
    CardThumbnail.observer.observe(this);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    CardThumbnail.observer.unobserve(this);
    this.inView = false;
  }

  override render() {
    if (this.shows === 'unreadable')
      return html`<span role="img" aria-label=${msg('Unreadable')}>?</span>`;
    return this.shows === 'picture' ? html`<canvas></canvas>` : nothing;
  }

  override updated(changed: PropertyValues) {
    if (!['path', 'mode', 'thumbnails', 'inView'].some((name) => changed.has(name))) return;
    this.loading?.abort();
    this.loading = new AbortController();
    if (this.inView) void this.draw(this.loading.signal);
  }

  private async draw(signal: AbortSignal) {
    const { path, mode, overlay } = this;
    let picture = await (path ? this.thumbnails.firstFrame(path, signal) : undefined);
    if (signal.aborted) return;
    if (mode) {
      const panel = this.display.panel();
      const frames = [compose({ panel, picture, mode, overlay }, 0, new Date())];
      picture = { width: panel.width, height: panel.height, frames };
    }
    this.shows = picture ? 'picture' : path ? 'unreadable' : 'nothing';
    await this.updateComplete;
    if (!picture) return;
    this.canvas.width = this.canvas.height = Math.max(MIN_CANVAS, 2 * this.clientWidth);
    drawThumbnail(this.canvas, picture, this.display);
  }
}
