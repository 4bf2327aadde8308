import { html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { readsAnimations } from '../../convert/browser-support.ts';
import { explainWarning } from '../messages/explain-warning.ts';
import { ACCEPTED_FILES } from '../../convert/source.ts';
import { displayFor } from '../../displays/registry.ts';
import { EditSession } from '../../library/edit-session.ts';
import { newText, type LibraryPicture } from '../../library/library-picture.ts';
import { nextTask } from '../../support/time.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { takeFiles } from '../shared/input-events.ts';
import { failureNotice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { Deliveries } from './deliveries.ts';
import { displayOptionsPanel, displayTypeField } from './display-fields.ts';
import { fieldStyles } from './fields.ts';
import { imagesScreenStyles } from './images-screen.styles.ts';
import { Intake } from './intake.ts';
import './invitation.ts';
import './library-panel.ts';
import type { LibraryPanel } from './library-panel.ts';
import './picture-editor.ts';
import type { PictureEditor } from './picture-editor.ts';
import { openStudio, type Studio } from './studio.ts';

@customElement('rd-images-screen')
export class ImagesScreen extends AppElement {
  static override styles = [baseStyles, fieldStyles, imagesScreenStyles];

  @state() private editing?: EditSession;

  @query('rd-picture-editor') private readonly editor?: PictureEditor;
  @query('rd-library-panel') private readonly libraryPanel!: LibraryPanel;

  private readonly intake = new Intake(this);
  private readonly deliveries = new Deliveries(this, () => this.services);
  private opened?: Studio;

  constructor() {
    super();
    watch(
      this,
      () => this.studio.library.state,
      () => this.closeIfDeleted(),
    );
    watch(this, () => this.studio.display.choice);
    watch(
      this,
      () => this.services.inbox.arrivals,
      () => void this.add(this.services.inbox.take()),
    );
  }

  private get studio(): Studio {
    return (this.opened ??= openStudio(this.services));
  }

  override render() {
    const { studio, editing } = this;
    const [ownReports, otherReports] = this.deliveries.render(editing);
    const shortfall = readsAnimations()
      ? ''
      : explainWarning({ code: 'convert/first-frame-only', facts: {} });
    return html`<div class="stack">
      ${this.renderHeader()} ${displayOptionsPanel(studio.display)} ${this.intake.render()}
      ${otherReports} ${this.renderStorageProblem()}
      ${editing ? this.renderEditor(editing, ownReports) : this.renderInvitation()}
      <rd-library-panel
        .studio=${studio}
        .current=${editing?.picture.id}
        @edit=${({ detail }: CustomEvent<LibraryPicture>) => this.open(detail)}
      ></rd-library-panel>
      ${shortfall ? html`<p class="hint">${shortfall}</p>` : nothing}
    </div>`;
  }

  private renderHeader() {
    return html`<header class="row">
      <div class="heading">
        <h1>Images</h1>
        ${displayTypeField(this.studio.display)}
      </div>
      <button @click=${this.addText}>${icon('text')}Add text</button>
      <label class="button ${this.editing ? '' : 'primary'}">
        ${icon('plus')}Add images
        <input
          type="file"
          multiple
          aria-label="Add images"
          accept=${ACCEPTED_FILES}
          @change=${(event: Event) => this.add(takeFiles(event))}
        />
      </label>
    </header>`;
  }

  private renderStorageProblem() {
    const { library } = this.studio;
    const { saveProblem, readProblem } = library.state.value;
    const retry = html`<button class="small" @click=${() => library.save()}>Try again</button>`;
    if (saveProblem) return failureNotice(saveProblem, retry);
    return readProblem ? failureNotice(readProblem) : nothing;
  }

  private renderEditor(session: EditSession, reports: unknown) {
    const close = () => {
      this.edit(undefined);
      this.libraryPanel.focus();
    };
    return keyed(
      session,
      html`<rd-picture-editor .session=${session} .deliveries=${this.deliveries} @close=${close}
        >${reports}</rd-picture-editor
      >`,
    );
  }

  private renderInvitation() {
    const { loaded, pictures } = this.studio.library.state.value;
    if (!loaded || pictures.length > 0) return nothing;
    const display = displayFor(this.studio.display.choice.value.id);
    return html`<rd-picture-invitation .display=${display}></rd-picture-invitation>`;
  }

  private async add(files: File[]): Promise<void> {
    if (files.length === 0) return;
    // At once, so that a quick press on Send or Download cannot deliver the picture before.
    this.edit(undefined);
    const added = await this.intake.take(files, this.studio);
    this.libraryPanel.reveal(added.length > 1 ? added : []);
    if (added.length === 1) await this.show(added[0]!);
  }

  private async addText(): Promise<void> {
    const picture = newText();
    this.studio.library.add(picture);
    await this.open(picture);
  }

  private async open(picture: LibraryPicture): Promise<void> {
    this.intake.clear();
    await this.show(picture);
  }

  private async show(picture: LibraryPicture): Promise<void> {
    if (picture.id !== this.editing?.picture.id) this.edit(picture);
    await this.updateComplete;
    await this.editor?.updateComplete;
    // Rendering the editor and laying it out would be one long task together.
    await nextTask();
    this.scrollIntoView({ block: 'start' });
    this.editor?.focus();
  }

  private edit(picture: LibraryPicture | undefined): void {
    const { library, display } = this.studio;
    this.editing?.close();
    this.deliveries.clear();
    this.editing = picture && new EditSession(library, picture, display.choice);
  }

  private closeIfDeleted(): void {
    if (this.editing && !this.studio.library.get(this.editing.picture.id)) this.edit(undefined);
  }
}
