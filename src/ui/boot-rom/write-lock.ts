import { msg } from '@lit/localize';
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { BootRomConnection } from '../../boot-rom/boot-rom-connection.ts';
import type { Connection } from '../../connection/connection.ts';
import { explain } from '../messages/explain.ts';
import type { Unsubscribe } from '../../support/store.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { failureNotice, notice } from '../shared/notice.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { allowWriting, askBeforeWriting } from './allow-writing.ts';
import { reportButton } from './report-button.ts';

type LockedConnection = Connection & Partial<Pick<BootRomConnection, 'failure' | 'report'>>;

/** Says on every screen that the connection is experimental, and whether it may write. */
@customElement('rd-write-lock')
export class WriteLockBar extends AppElement {
  static override styles = [
    baseStyles,
    css`
      .bar {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: space-between;
        gap: var(--space-2) var(--space-4);
      }
      @media (width >= 52rem) {
        .bar button {
          margin-block: calc(-1 * var(--space-1));
        }
      }
    `,
  ];

  @property({ attribute: false }) connection?: LockedConnection;
  private readonly activity = new Activity(this);
  private lastScrolledTo?: object;
  private subscriptions: (Unsubscribe | undefined)[] = [];

  override connectedCallback() {
    super.connectedCallback();
    this.follow(this.connection);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.follow(undefined);
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('connection')) this.follow(this.connection);
  }

  override updated() {
    // It appears, and later may stop the work, while the owner has scrolled past it.
    const subject = this.connection?.failure?.value ?? this.connection;
    if (subject !== this.lastScrolledTo) this.scrollIntoView({ block: 'nearest' });
    this.lastScrolledTo = subject;
  }

  override render() {
    const { writeLock, failure, report } = this.connection ?? {};
    if (!writeLock) return nothing;
    if (failure?.value) {
      const { message, advice } = explain(failure.value);
      const stopped = { message: `${msg('Work on the card has stopped.')} ${message}`, advice };
      return html`<div class="stack tight">
        ${failureNotice(stopped, report && reportButton(report))}
        ${notice('warning', html`${msg('Finished with it?')} ${unplugRule()}`)}
      </div>`;
    }
    return html`<section class="stack tight" aria-label=${msg('Experimental connection')}>
      <div role="status">
        ${notice('warning', writeLock.locked.value ? this.renderLocked() : renderUnlocked())}
      </div>
      ${this.activity.render()}
    </section>`;
  }

  private renderLocked() {
    return html`<div class="bar">
      <p>
        <strong>${msg('Experimental connection.')}</strong>
        ${msg('The card is read-only until you allow writing.')}
      </p>
      <button class="small" @click=${this.unlock}>${icon('lock')}${msg('Allow writing')}</button>
    </div>`;
  }

  private follow(connection: LockedConnection | undefined) {
    for (const unsubscribe of this.subscriptions) unsubscribe?.();
    this.subscriptions = [connection?.writeLock?.locked, connection?.failure].map((store) =>
      store?.subscribe(() => this.requestUpdate()),
    );
    this.activity.reset();
  }

  private async unlock() {
    const { connection } = this;
    if (!connection || this.activity.busy) return;
    const choice = await askBeforeWriting();
    if (!choice) return;
    const text = () => (choice.backUp ? msg('Backing up the settings…') : msg('Allowing writing…'));
    await this.activity.run(text, (job) => allowWriting(connection, choice, job), {
      cancellable: true,
    });
  }
}

function renderUnlocked() {
  return html`<strong>${msg('Experimental connection.')}</strong>
    ${msg('Writing is allowed. When you have finished, press “Disconnect”: that starts the display again.')}
    ${unplugRule()}`;
}
