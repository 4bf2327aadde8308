import { msg } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ACCEPTED_FILES } from '../../convert/source.ts';
import type { Selection } from '../../displays/modes.ts';
import { displayFor } from '../../displays/registry.ts';
import { PictureEdit } from '../../library/editing/picture-edit.ts';
import { newText, type LibraryPicture, type Slide } from '../../library/library-picture.ts';
import { slidesOf } from '../../library/slideshow/slideshow.ts';
import { SELECTIONS } from '../../settings/pictures/selection.ts';
import { nextTask } from '../../support/time.ts';
import { explain } from '../messages/explain.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { icon } from '../shared/icon.ts';
import { takeFiles } from '../shared/input-events.ts';
import { failureNotice } from '../shared/notice.ts';
import { watch } from '../shared/watch.ts';
import { Deliveries } from './delivery/deliveries.ts';
import { displayOptionsPanel, displayTypeField } from './editor/display-fields.ts';
import { fieldStyles } from './editor/fields.ts';
import { imagesScreenStyles } from './images-screen.styles.ts';
import { Intake } from './intake.ts';
import './library/invitation.ts';
import './library/library-panel.ts';
import type { LibraryPanel } from './library/library-panel.ts';
import { offerStyles } from './notices.ts';
import './editor/picture-editor.ts';
import type { PictureEditor } from './editor/picture-editor.ts';
import { openWorkspace, type Workspace } from './workspace.ts';

@customElement('rd-images-screen')
export class ImagesScreen extends AppElement {
  static override styles = [baseStyles, fieldStyles, offerStyles, imagesScreenStyles];

  @state() private editing?: PictureEdit;
  /** Present while `editing` is one of this slideshow's slides. */
  @state() private slideshowId?: string;
  /** What pictures open as for this visit, if it began at an address such as `#/images?for=logo`. */
  @state() private purpose?: Selection;

  @query('rd-picture-editor') private readonly editor?: PictureEditor;
  @query('rd-library-panel') private readonly libraryPanel!: LibraryPanel;

  private readonly intake = new Intake(this, () => this.workspace);
  private readonly deliveries = new Deliveries(this);
  private opened?: Workspace;

  constructor() {
    super();
    watch(
      this,
      () => this.workspace.library.state,
      () => this.closeIfDeleted(),
    );
    watch(this, () => this.workspace.display.choice);
    watch(
      this,
      () => this.services.inbox.arrivals,
      () => void this.add(this.services.inbox.take()),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const wanted = new URLSearchParams(location.hash.split('?')[1]).get('for');
    this.purpose = SELECTIONS.find((selection) => selection === wanted);
  }

  private get workspace(): Workspace {
    return (this.opened ??= openWorkspace(this.services));
  }

  override render() {
    const { workspace, editing } = this;
    const [ownReports, otherReports] = this.deliveries.render(editing);
    return html`<div class="stack">
      ${this.renderHeader()} ${displayOptionsPanel(workspace.display)} ${this.intake.render()}
      ${otherReports} ${this.renderStorageProblem()}
      ${editing ? this.renderEditor(editing, ownReports) : this.renderInvitation()}
      <rd-library-panel
        .workspace=${workspace}
        .current=${this.slideshowId ?? editing?.picture.id}
        @edit=${({ detail }: CustomEvent<LibraryPicture>) => this.open(detail)}
      ></rd-library-panel>
    </div>`;
  }

  private renderHeader() {
    return html`<header class="row">
      <div class="heading">
        <h1>${msg('Images')}</h1>
        ${displayTypeField(this.workspace.display)}
      </div>
      <button @click=${this.addText}>${icon('text')}${msg('Add text')}</button>
      <label class="button ${this.editing ? '' : 'primary'}">
        ${icon('plus')}${msg('Add images')}
        <input
          type="file"
          multiple
          aria-label=${msg('Add images')}
          accept=${ACCEPTED_FILES}
          @change=${(event: Event) => this.add(takeFiles(event))}
        />
      </label>
    </header>`;
  }

  private renderStorageProblem() {
    const { library } = this.workspace;
    const { saveProblem, readProblem } = library.state.value;
    const retry = html`<button class="small" @click=${() => library.save()}>
      ${msg('Try again')}
    </button>`;
    if (saveProblem) return failureNotice(explain(saveProblem), retry);
    return readProblem ? failureNotice(explain(readProblem)) : nothing;
  }

  private renderEditor(edit: PictureEdit, reports: unknown) {
    const slideshow = this.slideshowId && this.workspace.library.get(this.slideshowId);
    const close = () => {
      if (slideshow) return void this.show(slideshow);
      this.edit(undefined);
      this.libraryPanel.focus();
    };
    return keyed(
      edit,
      html`<rd-picture-editor
        .edit=${edit}
        .deliveries=${this.deliveries}
        .purpose=${this.purpose}
        .slideshowName=${slideshow ? slideshow.name : undefined}
        @edit-slide=${({ detail }: CustomEvent<Slide>) => this.show(detail, edit.picture.id)}
        @close=${close}
        >${reports}</rd-picture-editor
      >`,
    );
  }

  private renderInvitation() {
    const { loaded, pictures } = this.workspace.library.state.value;
    if (!loaded || pictures.length > 0) return nothing;
    const display = displayFor(this.workspace.display.choice.value.id);
    return html`<rd-picture-invitation
      .display=${display}
      @pick=${({ detail }: CustomEvent<File>) => this.add([detail])}
    ></rd-picture-invitation>`;
  }

  private async add(files: Parameters<Intake['take']>[0]): Promise<void> {
    if (files.length === 0) return;
    // At once, so that a quick press on Send or Download cannot deliver the picture before.
    this.edit(undefined);
    const added = await this.intake.take(files);
    this.libraryPanel.reveal(added.length > 1 ? added : []);
    if (added.length === 1) await this.show(added[0]!);
  }

  private async addText(): Promise<void> {
    const picture = newText(msg('Hello'));
    this.workspace.library.add(picture);
    await this.open(picture);
  }

  private async open(picture: LibraryPicture): Promise<void> {
    this.intake.clear();
    await this.show(picture);
  }

  private async show(picture: LibraryPicture, slideshowId?: string): Promise<void> {
    if (picture.id !== this.editing?.picture.id) this.edit(picture, slideshowId);
    await this.updateComplete;
    await this.editor?.updateComplete;
    // Rendering the editor and laying it out would be one long task together.
    await nextTask();
    this.scrollIntoView({ block: 'start' });
    this.editor?.focus();
  }

  private edit(picture: LibraryPicture | undefined, slideshowId?: string): void {
    const { library, display } = this.workspace;
    this.editing?.close();
    this.deliveries.clear();
    this.slideshowId = slideshowId;
    const store = slideshowId === undefined ? library : slidesOf(library, slideshowId);
    this.editing =
      picture && new PictureEdit(store, store.get(picture.id) ?? picture, display.choice);
  }

  private closeIfDeleted(): void {
    if (this.editing?.isGone) this.edit(undefined);
  }
}
