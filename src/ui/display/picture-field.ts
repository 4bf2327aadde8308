import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { nameOf, samePath } from '../../card/path.ts';
import type { Selection } from '../../displays/modes.ts';
import { isBlackPicture } from '../../settings/pictures/black-picture.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { mustCoverDisc } from '../../settings/pictures/picture-check.ts';
import { writeRepairedCopy } from '../../settings/pictures/repaired-copy.ts';
import { isProblem } from '../../support/problem.ts';
import type { Services } from '../services.ts';
import type { Activity } from '../shared/activity.ts';
import { valueOf } from '../shared/input-events.ts';

/** The choice of a mode's picture. It reports through the `activity` of the panel that shows it. */
export class PictureField {
  constructor(
    private readonly settings: DisplaySettings,
    private readonly selection: Selection,
    private readonly activity: Activity,
    private readonly services: Pick<Services, 'transfers'>,
  ) {}

  render(): TemplateResult {
    const { saved, pictures } = this.settings;
    const stored = saved?.selections[this.selection];
    // For these modes "None" selects a black picture, so an empty selection is another state.
    const isUnchosen = !stored && mustCoverDisc(this.selection);
    const current = stored && !isBlackPicture(stored) ? stored : '';
    const choose = (event: Event) => {
      const path = valueOf(event) || undefined;
      return this.select(() => Promise.resolve(path));
    };
    return html`<div class="field">
      <label for="picture">${msg('Picture')}</label>
      <select id="picture" @change=${choose}>
        ${isUnchosen ? html`<option value="-" disabled .selected=${live(true)}>${msg('Not chosen yet')}</option>` : nothing}
        <option value="" .selected=${live(!current && !isUnchosen)}>
          ${msg('None', { id: 'no-picture' })}
        </option>
        ${pictureOptions(pictures.listed, current)}
      </select>
      <p class="hint"><a href="#/images">${msg('Make a new one', { desc: 'A picture' })}</a></p>
    </div>`;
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
        return () => describeChoice(this.selection, path && nameOf(path));
      },
    );
  }
}

/** The `listed` pictures, after the `current` one if that lies elsewhere. */
export function pictureOptions(listed: readonly string[], current: string): TemplateResult[] {
  const isListed = !current || listed.some((path) => samePath(path, current));
  return (isListed ? listed : [current, ...listed]).map(
    (path) =>
      html`<option translate="no" value=${path} .selected=${live(samePath(path, current))}>
        ${nameOf(path)}
      </option>`,
  );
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
