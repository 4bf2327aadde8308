import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { PathEntry } from '../../../card/operations.ts';
import { samePath } from '../../../card/path.ts';
import type { Selection } from '../../../displays/modes.ts';
import type { Picture } from '../../../displays/picture.ts';
import { cardDisplayFor } from '../../../displays/registry.ts';
import { MAX_FRAMES_PLAYED, readGrowingPicture } from '../../../files/card-picture.ts';
import type { FileManager } from '../../../files/file-manager.ts';
import { headerFaults } from '../../../rdc/faults.ts';
import { wholeFrames, type RdcHeader } from '../../../rdc/header.ts';
import { SELECTIONS } from '../../../settings/pictures/selection.ts';
import type { JobOptions } from '../../../support/job.ts';
import { whenItApplies } from '../../display/when-it-applies.ts';
import { formatNumber, formatSize, plural } from '../../messages/format.ts';
import '../../preview/preview.ts';
import { Activity } from '../../shared/activity.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { LocalizedElement } from '../../shared/localized-element.ts';
import { notice } from '../../shared/notice.ts';
import { describeCleared } from '../wording.ts';

/** Plays an .rdc file from the card, and makes it the display's image, logo or clock face. */
@customElement('rd-rdc-view')
export class RdcView extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      rd-preview {
        width: 100%;
        height: min(22rem, 42dvh, 80vw);
      }
      .row > button {
        flex: auto;
      }
    `,
  ];

  @property({ attribute: false }) manager!: FileManager;
  @property({ attribute: false }) entry!: PathEntry;
  @state() private header?: RdcHeader;
  @state() private picture?: Picture;
  private readonly loading = new Activity(this);
  private readonly selecting = new Activity(this);

  private get display() {
    return cardDisplayFor(this.manager.connection.model);
  }

  override connectedCallback() {
    super.connectedCallback();
    void this.loading.run(
      () => msg('Reading the picture…'),
      (job) => this.load(job),
      { cancellable: true },
    );
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.loading.reset();
  }

  override render() {
    const { header, entry } = this;
    return html`<div class="stack">
      <rd-preview
        .display=${this.display}
        .picture=${this.picture}
        label=${msg(str`${entry.name} on the display`)}
      ></rd-preview>
      ${header && this.renderDetails(header)} ${this.loading.render()} ${this.selecting.render()}
    </div>`;
  }

  private renderDetails(header: RdcHeader) {
    const frameCount = wholeFrames(header, this.entry.size);
    const faults = headerFaults(header, this.entry.size);
    const facts = [
      msg(str`${formatNumber(header.width)} × ${formatNumber(header.height)} pixels`),
      plural(frameCount, (count) => ({
        one: msg(str`${count} frame`),
        other:
          frameCount > MAX_FRAMES_PLAYED
            ? msg(
                str`${count} frames, of which the first ${formatNumber(MAX_FRAMES_PLAYED)} play here`,
              )
            : msg(str`${count} frames`),
      })),
      formatSize(this.entry.size),
    ];
    return html`<p class="hint">${facts.join(' · ')}</p>
      ${
        faults.length > 0
          ? notice(
              'warning',
              msg('The display would misread this file. “Check card” in Recovery can repair it.'),
            )
          : nothing
      }
      <div class="row">
        ${SELECTIONS.map((each) => this.renderChoice(each, faults.includes('oversized')))}
      </div>`;
  }

  private renderChoice(selection: Selection, unsafe: boolean) {
    const selected = this.manager.state.value.selections?.[selection];
    const pressed = selected !== undefined && samePath(selected, this.entry.path);
    const label = {
      image: msg('Use as image'),
      logo: msg('Use as logo'),
      clockFace: msg('Use as clock face'),
    }[selection];
    return html`<button
      class="small"
      aria-pressed=${pressed}
      ?disabled=${unsafe && !pressed}
      @click=${() => this.select(selection, !pressed)}
    >
      ${label}
    </button>`;
  }

  private async load({ signal, onProgress }: Required<JobOptions>) {
    const { card } = this.manager;
    const { path, size } = this.entry;
    for await (const { header, picture } of readGrowingPicture(card, path, { signal })) {
      this.header = header;
      this.picture = picture;
      const frameCount = Math.min(wholeFrames(header, size), MAX_FRAMES_PLAYED);
      onProgress(picture.frames.length, frameCount);
    }
  }

  private select(selection: Selection, wanted: boolean) {
    const mode = this.display.card.modes.find(({ background }) => background === selection);
    void this.selecting.run(
      () => msg('Saving…'),
      async () => {
        await this.manager.select(selection, wanted ? this.entry.path : undefined);
        return () =>
          wanted
            ? `${describeSelected(selection, mode?.name)} ${whenItApplies(this.manager.connection, selection)}`
            : describeCleared(selection);
      },
    );
  }
}

function describeSelected(selection: Selection, mode: string | undefined): string {
  const selected = {
    image: msg('This is now the image.'),
    logo: msg('This is now the logo.'),
    clockFace: msg('This is now the clock face.'),
  }[selection];
  return mode ? `${selected} ${msg(str`It shows in the mode “${mode}”.`)}` : selected;
}
