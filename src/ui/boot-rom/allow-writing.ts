import { msg } from '@lit/localize';
import { html } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import { backUp } from '../../files/backup/backup.ts';
import type { JobOptions } from '../../support/job.ts';
import { ask } from '../shared/ask.ts';
import { download } from '../shared/download.ts';
import { isChecked } from '../shared/input-events.ts';

interface Choice {
  backUp: boolean;
  secrets: boolean;
}

/** Offers a settings backup. Resolves to `undefined` where the owner thinks better of writing. */
export async function askBeforeWriting(): Promise<Choice | undefined> {
  let secrets = false;
  const wantsBackup = await ask({
    heading: msg('Back up before writing?'),
    body: html`<p>
        ${msg('Every write is read back and checked, but this way to the card has never run on a real display. A backup of the settings takes a few seconds. To save the pictures too, use “Back up” in Files first.')}
      </p>
      <label class="check">
        <input type="checkbox" @change=${(event: Event) => (secrets = isChecked(event))} />
        ${msg('Include the Wi-Fi password and the weather key')}
      </label>`,
    choices: [
      { label: msg('Skip the backup'), value: false },
      { label: msg('Back up and allow'), value: true, look: 'primary' },
    ],
  });
  return wantsBackup === undefined ? undefined : { backUp: wantsBackup, secrets };
}

/** A backup that fails leaves the card read-only. */
export async function allowWriting(
  connection: Connection,
  choice: Choice,
  job: JobOptions,
): Promise<void> {
  if (choice.backUp) {
    const { name, zip } = await backUp(
      connection,
      { scope: 'settings', secrets: choice.secrets },
      job,
    );
    download(name, zip);
  }
  await connection.writeLock?.unlock(job);
}
