import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { isClean, summarise, type Checkup } from '../../recovery/card/check-card.ts';
import { automaticRepair } from '../../recovery/card/finding.ts';
import { formatSize } from '../messages/format.ts';
import { afterTransfers } from '../shared/after-transfers.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { PerConnection } from '../shared/per-connection.ts';
import { CardCheckJobs } from './card-check-jobs.ts';
import { renderFindings } from './finding-list.ts';
import { findingStyles } from './finding.styles.ts';
import { renderUndoList } from './undo-list.ts';
import { wordSummary } from './wording/summary.ts';

@customElement('rd-card-check')
export class CardCheck extends AppElement {
  static override styles = [baseStyles, findingStyles];

  @query('h2') private heading!: HTMLElement;
  private readonly jobs = new PerConnection(this, () => this.services, {
    create: (connection) => new CardCheckJobs(this, connection, this.services.transfers),
    refresh: (jobs) => void jobs.checkAgain(),
  });

  constructor() {
    super();
    afterTransfers(
      this,
      () => this.services.transfers,
      () => void this.jobs.state?.checkAgain(),
    );
  }

  async check(): Promise<void> {
    await this.jobs.state?.check();
  }

  override render() {
    const jobs = this.jobs.state;
    return html`<section class="panel stack" aria-labelledby="heading">
      <h2 id="heading" tabindex="-1">${icon('card')}${msg('On the card')}</h2>
      ${jobs?.connection.can.seeCard ? this.renderCard(jobs) : renderNoCard(jobs !== undefined)}
    </section>`;
  }

  private renderCard(jobs: CardCheckJobs) {
    const { checkup, busy } = jobs;
    const repairable = checkup?.findings.some(automaticRepair) ?? false;
    return html`<p class="muted">
        ${msg('Looks for settings that an editor has spoilt, missing files and damaged pictures. The check changes nothing, and every repair can be undone.')}
      </p>
      <div class="row">
        <button class=${repairable ? '' : 'primary'} aria-disabled=${busy} @click=${this.check}>
          ${icon('search')}${msg('Check card')}
        </button>
        <button
          class=${repairable ? 'primary' : ''}
          aria-disabled=${busy || !repairable}
          @click=${() => repairable && jobs.repairAll()}
        >
          ${icon('check')}${msg('Repair all')}
        </button>
      </div>
      ${jobs.activity.render()}
      <div role="status" class="live">
        ${checkup && !busy ? renderSummary(checkup, jobs) : nothing}
      </div>
      ${checkup ? this.renderCheckup(checkup, jobs) : nothing}`;
  }

  private renderCheckup({ findings, unscannedBytes, undoEntries }: Checkup, jobs: CardCheckJobs) {
    const { busy, connection } = jobs;
    // The button that had the focus is about to go, and the result appears at the top.
    const fromHeading =
      <Args extends unknown[]>(action: (...args: Args) => unknown) =>
      (...args: Args) => {
        if (busy) return;
        this.heading.focus();
        action.apply(jobs, args);
      };
    return html`${unscannedBytes > 0 ? renderDeepScan(unscannedBytes, jobs) : nothing}
    ${renderFindings(findings, { busy, repair: fromHeading(jobs.repair), keep: fromHeading(jobs.keep) })}
    ${renderUndoList(undoEntries, { busy, closed: connection.closed, undo: fromHeading(jobs.undo), discard: fromHeading(jobs.discardOriginals) })}`;
  }
}

function renderSummary(checkup: Checkup, { connection }: CardCheckJobs) {
  const summary = summarise(checkup);
  const blindSpot = html`<details class="hint">
    <summary>${msg('What could not be checked')}</summary>
    ${msg('This browser hides files with some names, such as “~cat.rdc” or those with joined emoji. Any such file was not checked.')}
  </details>`;
  return notice(
    isClean(summary) ? 'good' : 'warning',
    html`${wordSummary(summary)} ${connection.card.mayHideFiles ? blindSpot : nothing}`,
  );
}

function renderDeepScan(bytes: number, jobs: CardCheckJobs) {
  return notice(
    'info',
    html`${msg(str`Only the start of each picture was read. Finding damage inside them means reading ${formatSize(bytes)}, which takes a while this way.`)}
      <div class="row">
        <button class="small" aria-disabled=${jobs.busy} @click=${() => jobs.deepScan()}>
          ${msg('Deep scan')}
        </button>
      </div>`,
  );
}

function renderNoCard(isConnected: boolean) {
  const [heading, text] = isConnected
    ? [
        msg('This browser cannot read the card'),
        msg(
          'It has no folder access, so it can only make a zip of changes. Chrome and Edge on a computer can check and repair the card.',
        ),
      ]
    : [
        msg('Have the card checked'),
        msg(
          'Put it in a reader and open it. RD Studio finds spoilt settings, missing files and damaged pictures, and repairs them.',
        ),
      ];
  return html`<div class="empty">
    ${icon('search')}
    <h3>${heading}</h3>
    <p>${text}</p>
  </div>`;
}
