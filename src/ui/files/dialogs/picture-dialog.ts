import { msg, str } from '@lit/localize';
import { css, html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { PathEntry } from '../../../card/operations.ts';
import type { FileManager } from '../../../files/file-manager.ts';
import { fileTypeOf, mediaTypeOf } from '../../../files/file-types.ts';
import { checkLimits } from '../../../files/limits.ts';
import type { JobOptions } from '../../../support/job.ts';
import { Problem } from '../../../support/problem.ts';
import { formatNumber, formatSize } from '../../messages/format.ts';
import { Activity } from '../../shared/activity.ts';
import { baseStyles } from '../../shared/base.styles.ts';
import { icon } from '../../shared/icon.ts';
import { notice } from '../../shared/notice.ts';
import { convertOffer } from '../wording.ts';
import { CardPrompt } from './card-prompt.ts';
import './rdc-view.ts';

/** Shows an .rdc file or an ordinary picture, and offers it to the library. */
@customElement('rd-picture-dialog')
export class PictureDialog extends CardPrompt<'download'> {
  static override styles = [
    baseStyles,
    css`
      rd-dialog {
        --dialog-width: 32rem;
      }
      img {
        width: 100%;
        height: min(24rem, 45dvh);
        padding: var(--space-3);
        border-radius: var(--radius-large);
        background: var(--surface-sunken);
        object-fit: scale-down;
      }
    `,
  ];

  @state() private image?: HTMLImageElement;
  private file?: File;
  private readonly activity = new Activity(this);

  constructor(
    private readonly manager: FileManager,
    private readonly entry: PathEntry,
  ) {
    super();
    if (!this.isRdc)
      void this.activity.run(
        () => msg('Opening…'),
        (job) => this.showImage(job),
      );
  }

  private get isRdc(): boolean {
    return fileTypeOf(this.entry.name) === 'rdc';
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.activity.reset();
  }

  override render() {
    const { manager, entry, image } = this;
    return html`<rd-dialog heading=${entry.name} verbatim @close=${this.dismiss}>
      ${this.renderAwayNotice()}
      ${
        this.isRdc
          ? html`<rd-rdc-view .manager=${manager} .entry=${entry}></rd-rdc-view>`
          : image &&
            html`${image}
              <p class="hint">
                ${msg(str`${formatNumber(image.naturalWidth)} × ${formatNumber(image.naturalHeight)} pixels`)}
                · ${formatSize(entry.size)}
              </p>
              ${notice(
                'info',
                convertOffer([entry.name], () => this.copyToLibrary()),
              )}`
      }
      ${this.activity.render()}
      <button slot="actions" @click=${() => this.answer('download')}>
        ${icon('download')}${msg('Download')}
      </button>
      <button slot="actions" @click=${this.copyToLibrary}>
        ${icon('image')}${msg('Copy to library')}
      </button>
    </rd-dialog>`;
  }

  private async showImage(job: JobOptions) {
    const image = new Image();
    image.alt = this.entry.name;
    image.translate = false;
    image.src = URL.createObjectURL(await this.read(job));
    try {
      await image.decode();
      this.image = image;
    } catch (cause) {
      throw new Problem('files/damaged-picture', {}, { cause });
    } finally {
      URL.revokeObjectURL(image.src);
    }
  }

  private copyToLibrary() {
    this.activity.reset();
    void this.activity.run(
      () => msg('Copying to the library…'),
      async (job) => {
        const file = await this.read(job);
        job.signal.throwIfAborted();
        this.dismiss();
        this.services.inbox.deliver([file]);
      },
    );
  }

  private async read(job: JobOptions): Promise<File> {
    const { manager, entry } = this;
    checkLimits([entry]);
    this.file ??= new File(
      [
        await manager.read(
          () => msg(str`Reading “${entry.name}”`),
          (card, own) => card.read(entry.path, own),
          job,
        ),
      ],
      entry.name,
      { type: mediaTypeOf(entry.name) },
    );
    return this.file;
  }
}
