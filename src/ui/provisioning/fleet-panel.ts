import { msg } from '@lit/localize';
import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { HeldTemplate } from '../../provisioning/held-template.ts';
import { SettingsPanel } from '../display/settings-panel.ts';
import { textField } from '../display/fields.ts';
import { ask } from '../shared/ask.ts';
import { icon } from '../shared/icon.ts';
import { heldTemplate, holdTemplate } from './held-template.ts';
import './set-up-offer.ts';

/** For an owner of several displays: this one's name, and copying its settings to the others. */
@customElement('rd-fleet-panel')
export class FleetPanel extends SettingsPanel {
  static override styles = [
    SettingsPanel.styles,
    css`
      .row:has(> .save) {
        margin-top: 0;
      }
      .another {
        margin-top: auto;
        padding-top: var(--space-3);
        border-top: 1px solid var(--line);
      }
    `,
  ];

  override updated() {
    const { status, connection } = this.settings;
    const held = heldTemplate.value;
    if (status && held?.source === connection) held.followStatus(status);
  }

  override render() {
    const { name } = this.settings;
    return html`<form class="panel stack" @submit=${this.submitting(() => this.saveName())}>
      <h2>${icon('copy')}${msg('Several displays')}</h2>
      ${textField({
        id: 'display-name',
        label: msg('Display name'),
        value: name.value.name,
        onInput: (text) => name.edit({ name: text }),
        hint: msg('For the header, and the names of backups.'),
      })}
      <div class="row">${this.saveButton(msg('Save name'), name.isUnsaved)}</div>
      <div class="another stack tight">
        <p class="hint">${msg('Copy these settings and their pictures to your other displays.')}</p>
        <div class="row">
          <button type="button" class="small" @click=${this.submitting(() => this.setUpAnother())}>
            ${msg('Set up another like this')}
          </button>
        </div>
      </div>
      ${this.activity.render()}
    </form>`;
  }

  private saveName() {
    return this.activity.run(
      () => msg('Saving…'),
      async () => {
        await this.settings.saveName();
        return () => msg('Name saved.');
      },
    );
  }

  private async setUpAnother() {
    const { connection, localZone, hasUnsavedEdits } = this.settings;
    const agreed =
      !hasUnsavedEdits ||
      (await ask(
        {
          heading: msg('Leave out the unsaved changes?'),
          body: msg('Only what is saved on this display goes to the next one.'),
          choices: [{ label: msg('Leave them out'), value: true, look: 'primary' }],
        },
        connection.closed,
      ));
    if (!agreed) return;
    await this.activity.run(
      () => msg('Reading the settings…'),
      async () => {
        const label = () => msg('Reading settings and pictures');
        holdTemplate(
          await HeldTemplate.of(connection, localZone?.name ?? '', (read) =>
            this.services.transfers.run(connection, label, read),
          ),
        );
      },
    );
  }
}
