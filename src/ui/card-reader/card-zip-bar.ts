import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { walk } from '../../card/operations.ts';
import type { Connection } from '../../connection/connection.ts';
import { PLAYER_FILE } from '../../player/player-file.ts';
import { sleep } from '../../support/time.ts';
import { pathList } from '../files/dialogs/path-list.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';
import { notice } from '../shared/notice.ts';

const MAX_PATHS_SHOWN = 30;
/** So that a batch of many files is not listed again for each. */
const LISTING_DELAY_MS = 100;

/** Explains a card that exists only in the page, and hands out its changes as a zip. */
@customElement('rd-card-zip-bar')
export class CardZipBar extends AppElement {
  static override styles = baseStyles;

  @property({ attribute: false }) connection?: Connection;
  @state() private paths: string[] = [];
  private isListingDue = false;
  private readonly activity = new Activity(this);

  override willUpdate(changed: Map<string, unknown>) {
    const { connection } = this;
    if (!connection || !changed.has('connection')) return;
    // It fails only once the connection has closed, and this bar is gone.
    const listFiles = () => void this.listFiles(connection).catch(() => undefined);
    connection.changes.subscribe(listFiles);
    listFiles();
  }

  override render() {
    return html`<section class="stack tight" aria-label=${msg('Zip for the card')}>
      ${notice(
        'info',
        html`<strong>${msg('This browser cannot open the card itself.')}</strong>
          ${msg('Make your changes here, then download them and unpack them onto the card.')}
          ${this.paths.length > 0 ? renderReplaced(this.paths) : nothing}
          <div class="row">
            <button class="primary small" @click=${this.pack}>
              ${icon('download')}${msg('Download zip for the card')}
            </button>
          </div>`,
      )}
      ${this.activity.render()}
    </section>`;
  }

  private async listFiles({ card }: Connection) {
    if (this.isListingDue) return;
    this.isListingDue = true;
    await sleep(LISTING_DELAY_MS);
    this.isListingDue = false;
    const paths = [];
    for await (const { path, kind } of walk(card, '/')) if (kind === 'file') paths.push(path);
    this.paths = paths.sort();
  }

  private pack() {
    void this.activity.run(
      () => msg('Making the zip…'),
      async () => {
        // In its turn, so that a picture that is still being sent is in the zip.
        const zip = await this.services.transfers.run(
          this.connection!,
          () => msg('Making the zip'),
          async () => this.connection?.packChanges?.(),
        );
        if (!zip) return undefined;
        download('rd-card-changes.zip', zip);
        return () =>
          msg(
            'Zip downloaded. Copy each file in it into the card’s folder of the same name. Do not replace whole folders: a Mac would delete what they hold.',
          );
      },
    );
  }
}

/** Nothing here can ask before a file on the real card is replaced. */
function renderReplaced(paths: readonly string[]) {
  const reason = msg('This replaces the card’s playlist, hours and formats.');
  const notes = paths.map((path) => ({ path, reason: path === PLAYER_FILE ? reason : undefined }));
  return html`<details>
    <summary>${msg('The zip replaces the card’s own files of the same name')}</summary>
    ${pathList(notes, MAX_PATHS_SHOWN)}
  </details>`;
}
