import { html, nothing } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import type { Connection } from '../../connection/connection.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import { CardDoctor, type Checkup } from '../../recovery/card/card-doctor.ts';
import { automaticRepair } from '../../recovery/card/finding.ts';
import { isClean, summarise } from '../../recovery/card/summary.ts';
import { count, formatSize } from '../../support/format.ts';
import type { JobOptions } from '../../support/job.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { renderFindings, type FindingActions } from './finding-list.ts';
import { findingStyles } from './finding.styles.ts';
import { renderOriginals } from './originals.ts';

/** Resolves to what to tell the owner. */
type Work = (doctor: CardDoctor, job: JobOptions) => Promise<string | undefined>;

const AFTER_REPAIR = 'The display reads its settings when it next starts.';

@customElement('rd-card-check')
export class CardCheck extends AppElement {
  static override styles = [baseStyles, findingStyles];

  @query('h2') private heading!: HTMLElement;
  private readonly activity = new Activity(this);
  private connection?: Connection;
  private doctor?: CardDoctor;

  constructor() {
    super();
    watch(
      this,
      () => this.services.connections.state,
      () => this.followConnection(),
    );
  }

  check(): Promise<void> {
    return this.run('Checking the card…', (doctor, job) => doctor.check(job).then(() => undefined));
  }

  override render() {
    const checkup = this.doctor?.checkup;
    const { busy } = this.activity;
    return html`<section class="panel stack" aria-labelledby="heading">
      <h2 id="heading" tabindex="-1">${icon('card')}On the card</h2>
      ${this.doctor ? this.renderControls(checkup) : renderNoCard(this.connection)}
      ${this.activity.render()}
      <div role="status" class="live">
        ${checkup && !busy ? notice(isClean(checkup) ? 'good' : 'warning', summarise(checkup)) : nothing}
      </div>
      ${checkup ? this.renderCheckup(checkup) : nothing}
    </section>`;
  }

  private renderControls(checkup: Checkup | undefined) {
    const { busy } = this.activity;
    const repairable = checkup?.findings.some(automaticRepair) ?? false;
    return html`<p class="muted">
        Looks for settings that an editor has spoilt, missing files and damaged pictures. The check
        changes nothing, and every repair can be undone.
      </p>
      <div class="row">
        <button class=${repairable ? '' : 'primary'} aria-disabled=${busy} @click=${this.check}>
          ${icon('search')}Check card
        </button>
        <button
          class=${repairable ? 'primary' : ''}
          aria-disabled=${busy || !repairable}
          @click=${() => repairable && this.repairAll()}
        >
          ${icon('check')}Repair all
        </button>
      </div>`;
  }

  private renderCheckup({ findings, unscannedBytes, pastRepairs }: Checkup) {
    const actions = this.actions();
    return html`${unscannedBytes > 0 ? this.renderDeepScan(unscannedBytes) : nothing}
    ${renderFindings(findings, actions)} ${renderOriginals(pastRepairs, actions)}`;
  }

  private renderDeepScan(bytes: number) {
    const scan = () =>
      this.run('Reading every picture…', (doctor, job) =>
        doctor.deepScan(job).then(() => undefined),
      );
    return notice(
      'info',
      html`Only the start of each picture was read. Finding damage inside them means reading
        ${formatSize(bytes)}, which takes a while this way.
        <div class="row">
          <button class="small" aria-disabled=${this.activity.busy} @click=${scan}>
            Deep scan
          </button>
        </div>`,
    );
  }

  private actions(): FindingActions {
    return {
      busy: this.activity.busy,
      repair: (finding, repair) =>
        void this.change('Repairing the card', `Repaired. ${AFTER_REPAIR}`, (doctor, job) =>
          doctor.repair(finding, repair, job),
        ),
      undo: (repair) =>
        void this.change('Undoing a repair', 'Undone.', (doctor, job) => doctor.undo(repair, job)),
      discardOriginals: () =>
        void this.change('Deleting the originals', 'The originals are deleted.', (doctor, job) =>
          doctor.discardOriginals(job),
        ),
      keep: (finding) => {
        this.doctor?.keep(finding);
        this.heading.focus();
        this.requestUpdate();
      },
    };
  }

  private repairAll() {
    return this.run('Repairing the card…', async (doctor, job) => {
      const repaired = await this.queued('Repairing the card', job, (each) =>
        doctor.repairAll(each),
      );
      return `Repaired ${count(repaired, 'problem')}. ${AFTER_REPAIR}`;
    });
  }

  private change(label: string, done: string, work: (...args: Parameters<Work>) => Promise<void>) {
    // The button that had the focus is about to go, and the result appears at the top.
    this.heading.focus();
    return this.run(`${label}…`, async (doctor, job) => {
      await this.queued(label, job, (each) => work(doctor, each));
      return done;
    });
  }

  /** Takes its turn among the transfers, so that it never meets a file that is half sent. */
  private queued<T>(label: string, job: JobOptions, work: (job: JobOptions) => Promise<T>) {
    return this.services.transfers.run(
      this.connection!,
      () => label,
      ({ signal }) => work({ ...job, signal: AbortSignal.any([signal, job.signal ?? signal]) }),
    );
  }

  private async run(text: string, work: Work): Promise<void> {
    const { doctor } = this;
    if (!doctor || this.activity.busy) return;
    await this.activity.run(text, (job) => work(doctor, job), { cancellable: true });
  }

  private followConnection() {
    const { current: connection, state } = this.services.connections;
    // A display that restarts comes back with the same card.
    const returning = state.value.phase === 'away' || state.value.phase === 'listening';
    if (connection === this.connection || returning) return;
    this.connection = connection;
    this.activity.reset();
    this.doctor =
      connection && !connection.packChanges
        ? new CardDoctor(connection.card, {
            display: cardDisplayFor(connection.model),
            hasRdLink: connection.control !== undefined,
          })
        : undefined;
  }
}

function renderNoCard(connection: Connection | undefined) {
  return html`<div class="empty">
    ${icon('search')}
    <h3>${connection ? 'This browser cannot read the card' : 'Have the card checked'}</h3>
    <p>
      ${
        connection
          ? 'It has no folder access, so it can only make a zip of changes. Chrome and Edge on a computer can check and repair the card.'
          : 'Put it in a reader and open it. RD Studio finds spoilt settings, missing files and damaged pictures, and repairs them.'
      }
    </p>
  </div>`;
}
