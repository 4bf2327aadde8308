import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { nameOf } from '../../card/path.ts';
import type { Selection } from '../../displays/modes.ts';
import { unlessBlack } from '../../settings/pictures/black-picture.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { mustCoverDisc, writeRepairedCopy } from '../../settings/pictures/picture-check.ts';
import { isProblem } from '../../support/problem.ts';
import { sentences } from '../messages/format.ts';
import type { Services } from '../services.ts';
import type { Activity } from '../shared/activity.ts';
import { ScreenChoices } from './screen-choices.ts';
import { whenItApplies } from './when-it-applies.ts';
import './thumbnail-select.ts';

/** The choice of a mode's picture. It reports through the `activity` of the panel that shows it. */
export class PictureField {
  constructor(
    private readonly settings: DisplaySettings,
    private readonly selection: Selection,
    private readonly activity: Activity,
    private readonly services: Pick<Services, 'transfers'>,
  ) {}

  render(): TemplateResult {
    const stored = this.settings.saved?.selections[this.selection];
    const choices = new ScreenChoices(this.settings, this.services.transfers);
    // For these modes "None" selects a black picture, so an empty selection is another state.
    const isUnchosen = !stored && mustCoverDisc(this.selection);
    const path = unlessBlack(stored) ?? '';
    const options = [
      ...(isUnchosen ? [{ value: '-', label: msg('Not chosen yet'), disabled: true }] : []),
      { value: '', label: msg('None', { id: 'no-picture' }) },
      ...choices.pictureOptions(path),
    ];
    const choose = ({ detail }: CustomEvent<string>) =>
      this.select(() => Promise.resolve(detail || undefined));
    return html`<rd-thumbnail-select
      .label=${msg('Picture')}
      .value=${isUnchosen ? '-' : choices.optionValue({ path })}
      .groups=${[{ options }]}
      .display=${choices.display}
      .thumbnails=${choices.thumbnails}
      @choose=${choose}
    >
      <p class="hint">
        <a href="#/images?for=${this.selection}">${msg('Make a new one', { desc: 'A picture' })}</a>
      </p>
    </rd-thumbnail-select>`;
  }

  /** A button for beside the failure, where that was a picture that can be repaired. */
  renderRepair(): TemplateResult | undefined {
    const { error } = this.activity;
    if (!isProblem(error, 'settings/unfit-picture')) return undefined;
    const { path, fault } = error.facts;
    if (fault === 'not-a-picture') return undefined;
    const { connection } = this.settings;
    const copy = () =>
      this.services.transfers.run(
        connection,
        () => msg(str`Repairing a copy of ${nameOf(path)}`),
        (job) => writeRepairedCopy(connection.card, path, job),
      );
    return html`<button class="small" @click=${() => this.select(copy)}>
      ${msg('Use a repaired copy')}
    </button>`;
  }

  private select(findPath: () => Promise<string | undefined>): Promise<void> {
    return this.activity.run(
      () => msg('Saving…'),
      async (job) => {
        const path = await findPath();
        await this.settings.selectPicture(this.selection, path, job);
        this.settings.look.preview(this.selection);
        const { connection } = this.settings;
        return () =>
          sentences(
            describeChoice(this.selection, path && nameOf(path)),
            whenItApplies(connection, this.selection),
          );
      },
    );
  }
}

function describeChoice(selection: Selection, name: string | undefined): string {
  switch (selection) {
    case 'image':
      return name
        ? msg(str`The image is now ${name}.`)
        : msg('The image is cleared. A black picture takes its place.');
    case 'logo':
      return name
        ? msg(str`The logo is now ${name}.`)
        : msg('The logo is cleared. A black picture takes its place.');
    case 'clockFace':
      return name ? msg(str`The clock face is now ${name}.`) : msg('The clock face is cleared.');
  }
}
