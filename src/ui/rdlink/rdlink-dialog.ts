import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Project } from '../../rdlink/find-project.ts';
import type { Goal, PatchPlan } from '../../rdlink/plan.ts';
import { STOCK_SKETCHES } from '../../rdlink/stock-sketches.ts';
import { Activity } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles, hostContents } from '../shared/base.styles.ts';
import '../shared/dialog.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';
import { loadPart } from '../shared/load-part.ts';
import { pickFirmwareFolder, renderFirmwareLinks, renderPlatformIoLink } from './firmware.ts';
import { renderPlan, renderProject } from './plan-view.ts';
import { rdLinkStyles } from './rdlink.styles.ts';
import { projectNames, renderManualSteps, renderUploadSteps } from './steps.ts';

/** Loaded on demand, because it holds all of RdLink's source. */
const loadInstaller = () => loadPart(import('../../rdlink/installer.ts'));

/** Adds RdLink to the owner's firmware folder or removes it, or explains how to do so by hand. */
@customElement('rd-rdlink-dialog')
export class RdLinkDialog extends AppElement {
  static override styles = [baseStyles, hostContents, rdLinkStyles];

  @state() private project?: Project;
  /** Absent where the project is not understood. Once it is applied, it has no changes. */
  @state() private plan?: PatchPlan;
  private readonly activity = new Activity(this);

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.activity.reset();
  }

  override render() {
    const { project, plan } = this;
    const isRemoving = plan?.goal === 'remove';
    return html`<rd-dialog
      heading=${isRemoving ? msg('Remove RdLink from your firmware') : msg('Add RdLink to your firmware')}
      @close=${() => this.dispatchEvent(new Event('close'))}
    >
      ${project ? renderProject(project) : this.renderIntroduction()}
      ${plan?.changes.length ? renderPlan(plan, () => void this.propose(plan.project, 'add-without-player')) : this.renderChooser()}
      ${this.activity.render()} ${this.renderSteps()} ${plan ? this.renderActions(plan) : nothing}
    </rd-dialog>`;
  }

  private renderIntroduction() {
    return html`<p>
        ${msg('With RdLink, a small library for its firmware, the display starts in the mode that you chose, takes pictures and settings with its card left in, and plays playlists.')}
      </p>
      <p>${renderFirmwareLinks()} ${renderPlatformIoLink()}</p>
      <p class="hint">
        ${msg('RdLink is tested against models of the boards. It has not yet run on a real one.')}
      </p>`;
  }

  private renderChooser() {
    if (this.plan || !this.services.browser.showDirectoryPicker) return nothing;
    const names = projectNames(STOCK_SKETCHES);
    return html`<div class="row">
        <button class="primary" aria-disabled=${this.activity.busy} @click=${this.choose}>
          ${icon('folder')}${msg('Add to my firmware folder')}
        </button>
      </div>
      <p class="hint">
        ${msg(str`Choose the PlatformIO project (${names}), or the folder around it. You see every change before it is made.`)}
      </p>`;
  }

  private renderSteps() {
    const { project, plan } = this;
    if (plan?.changes.length) return nothing;
    const sketches = project ? [project.stock] : STOCK_SKETCHES;
    return html`<section class="stack">
      <h3>${plan ? msg('Put it on the display') : msg('By hand')}</h3>
      <ol>
        ${plan ? nothing : renderManualSteps(sketches, () => void this.downloadZip())}
        ${renderUploadSteps(sketches)}
      </ol>
    </section>`;
  }

  private renderActions(plan: PatchPlan) {
    const { busy } = this.activity;
    const button = (label: string, kind: string, act: () => unknown) =>
      html`<button slot="actions" class=${kind} aria-disabled=${busy} @click=${() => busy || act()}>
        ${label}
      </button>`;
    const canRemove = plan.goal !== 'remove' && plan.isInstalled;
    return html`${canRemove ? button(msg('Remove RdLink'), 'danger', () => this.propose(plan.project, 'remove')) : nothing}
    ${
      plan.changes.length > 0
        ? button(msg('Apply changes'), 'primary', () => this.apply(plan))
        : button(msg('Done'), 'primary', () => this.dispatchEvent(new Event('close')))
    }`;
  }

  private async choose() {
    if (this.activity.busy) return;
    await this.activity.run(
      () => msg('Looking for the firmware…'),
      async ({ signal }) => {
        const folder = await pickFirmwareFolder(
          this.services.browser.showDirectoryPicker!,
          'readwrite',
        );
        if (!folder) return undefined;
        this.project = undefined;
        this.project = await (await loadInstaller()).findProject(folder, signal);
        return this.showPlan(this.project, 'add');
      },
    );
  }

  private propose(project: Project, goal: Goal) {
    return this.activity.run(
      () => msg('Reading the firmware…'),
      () => this.showPlan(project, goal),
    );
  }

  private async showPlan(project: Project, goal: Goal) {
    const { changes, version } = (this.plan = await (
      await loadInstaller()
    ).makePlan(project, goal));
    this.focusMainButton();
    if (changes.length > 0) return undefined;
    return () =>
      goal !== 'remove'
        ? msg(str`RdLink ${version} is already in this firmware. There is nothing to change.`)
        : msg('RdLink is not in this firmware. There is nothing to change.');
  }

  private apply(plan: PatchPlan) {
    return this.activity.run(
      () => msg('Changing the firmware’s files…'),
      async (job) => {
        const { applyPlan, makePlan } = await loadInstaller();
        try {
          await applyPlan(plan, job);
        } finally {
          // After a failure too, this shows what is left to do.
          this.plan = await makePlan(plan.project, plan.goal).catch(() => undefined);
        }
        const { goal, version } = plan;
        return () =>
          goal !== 'remove'
            ? msg(str`RdLink ${version} is in the firmware folder.`)
            : msg('RdLink is removed from the firmware folder.');
      },
      { cancellable: true },
    );
  }

  private downloadZip() {
    return this.activity.run(
      () => msg('Packing…'),
      async () => {
        download('RdLink.zip', await (await loadInstaller()).packLibrary());
        return () => msg('RdLink.zip is downloaded.');
      },
    );
  }

  /** The button that had the focus has gone. */
  private focusMainButton() {
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>('.primary')?.focus({ preventScroll: true }),
    );
  }
}
