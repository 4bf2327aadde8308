import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Capture } from '../../recovery/log-watch.ts';
import { MAX_ROWS, type LogRow } from '../../recovery/log/transcript.ts';
import { formatNumber } from '../messages/format.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';
import { supportReport } from './support-report.ts';
import { wordNote } from './wording/log.ts';

/** Scrolled further up than this, the reader is left where they are. */
const FOLLOW_WITHIN_PX = 40;

@customElement('rd-log-view')
export class LogView extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .lines {
        height: 22rem;
        overflow-y: auto;
        padding: var(--space-3);
        border-radius: var(--radius);
        background: var(--stage);
        color: var(--on-stage);
        color-scheme: dark;
        font: 0.8125rem/1.6 var(--font-mono);
      }
      .lines p {
        white-space: pre-wrap;
      }
      .note,
      .times {
        color: var(--on-stage-muted);
      }
      .note {
        font-style: italic;
      }
      .times {
        float: right;
        padding-left: var(--space-2);
      }
    `,
  ];

  @property({ attribute: false }) capture!: Capture;
  @state() private paused?: readonly LogRow[];
  @query('.lines') private lines?: HTMLElement;
  private following = true;

  override willUpdate() {
    if (!this.lines) return;
    const { scrollHeight, scrollTop, clientHeight } = this.lines;
    this.following = scrollHeight - scrollTop - clientHeight < FOLLOW_WITHIN_PX;
  }

  override render() {
    const rows = this.paused ?? this.capture.rows;
    // Not announced, since the clock would interrupt a screen reader every second.
    return html`<section class="panel stack" aria-labelledby="heading">
      <div class="row spread">
        <h2 id="heading">${icon('text')}${msg('Log')}</h2>
        <div class="row">
          <button class="small" @click=${this.togglePause}>
            ${icon(this.paused ? 'play' : 'pause')}${this.paused ? msg('Resume') : msg('Pause')}
          </button>
          <button class="small" @click=${this.saveReport}>
            ${icon('download')}${msg('Download report')}
          </button>
        </div>
      </div>
      <div class="lines" role="log" aria-live="off" aria-label=${msg('Log lines')} tabindex="0">
        ${rows.length > 0 ? rows.map(renderRow) : html`<p class="note">${msg('Nothing yet')}</p>`}
      </div>
      <p class="hint">
        ${msg(str`The last ${MAX_ROWS} lines, with repeats folded. The Wi-Fi password and the weather key are left out, here and in the report.`)}
      </p>
    </section>`;
  }

  override updated() {
    if (this.following) this.lines!.scrollTop = this.lines!.scrollHeight;
  }

  private togglePause() {
    this.paused = this.paused ? undefined : this.capture.rows;
  }

  private saveReport() {
    const { connections, logWatch } = this.services;
    const unanswered = connections.state.value.phase !== 'idle' && !connections.current;
    const verdict = unanswered ? logWatch.verdict.value : undefined;
    download('rd-studio-report.txt', supportReport(this.capture, verdict, new Date()));
  }
}

function renderRow(row: LogRow) {
  if (row.kind === 'note') return html`<p class="note">${wordNote(row)}</p>`;
  const badge = html`<span class="times">×${formatNumber(row.times)}</span>`;
  return html`<p translate="no">${row.text}${row.times > 1 ? badge : nothing}</p>`;
}
