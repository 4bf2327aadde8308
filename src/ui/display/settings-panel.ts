import { msg } from '@lit/localize';
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { CardDisplay } from '../../displays/profile.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { Activity, type Report } from '../shared/activity.ts';
import { AppElement } from '../shared/app-element.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { watch } from '../shared/watch.ts';
import { ScreenChoices } from './screen-choices.ts';
import { whenItApplies } from './when-it-applies.ts';

/** What a form needs to serve as a step of the set-up guide. */
export interface GuideStep {
  /** They take the place of the form's own. The one that submits it saves. */
  buttons(busy: boolean): TemplateResult;
  /** Without a report, there was nothing to save. */
  done(report?: Report): void;
}

/** One panel of the Display screen. The screen makes new panels for each connection. */
export class SettingsPanel extends AppElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        display: grid;
        min-width: 0;
      }
      .panel {
        gap: var(--space-3);
        padding: var(--space-4) 1.25rem;
      }
      /* Panels side by side are of one height, with their buttons in line. */
      .row:has(> .save) {
        margin-top: auto;
      }
      .with-button {
        display: flex;
        gap: var(--space-2);
      }
      .with-button button {
        flex: none;
      }
    `,
  ];

  @property({ attribute: false }) settings!: DisplaySettings;
  /** Given by the set-up guide, which has a frame, a heading and buttons of its own. */
  @property({ attribute: false }) step?: GuideStep;
  protected readonly activity = new Activity(this);

  constructor() {
    super();
    watch(this, () => this.settings.changes);
  }

  protected get display(): CardDisplay {
    return cardDisplayFor(this.settings.connection.model);
  }

  protected get choices(): ScreenChoices {
    return new ScreenChoices(this.settings, this.services.transfers);
  }

  /** A form's listener that ignores a second press while the first is under way. */
  protected submitting(action: () => Promise<void>): (event: Event) => void {
    return (event) => {
      event.preventDefault();
      if (!this.activity.busy) void action();
    };
  }

  /** It stands out only while there is something to save. */
  protected saveButton(label: string, isDue: boolean): TemplateResult {
    return html`<button
      class="save small ${isDue ? 'primary' : ''}"
      aria-disabled=${this.activity.busy}
    >
      ${label}
    </button>`;
  }

  /** Runs a save, and reports its result with when the display will use it. */
  protected saving<Result>(save: () => Promise<Result>, report: (result: Result) => string) {
    return this.activity.run(
      () => msg('Saving…'),
      async () => {
        const result = await save();
        this.step?.done(() => report(result));
        return () => `${report(result)} ${whenItApplies(this.settings.connection)}`.trim();
      },
    );
  }
}
