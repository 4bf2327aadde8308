import { msg } from '@lit/localize';
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { JobOptions } from '../../support/job.ts';
import { isCancellation } from '../../support/problem.ts';
import { TransferCancelled } from '../../transfers/transfer-queue.ts';
import { describeFileCount } from '../messages/file-count.ts';
import { explain } from '../messages/explain.ts';
import { busyNotice, failureNotice, notice } from './notice.ts';

/** Worded each time it is shown, so that it follows the language. */
export type Report = () => string | TemplateResult;

type ActivityState =
  | { phase: 'idle' }
  | { phase: 'busy'; text: Report; cancel?: () => void; fraction?: number }
  | { phase: 'done'; text: Report }
  | { phase: 'cancelled'; error: unknown }
  | { phase: 'failed'; error: unknown };

/** Resolves to what to tell the owner, if anything. */
type Task = (job: Required<JobOptions>) => Promise<Report | undefined> | Promise<void>;

/** One thing that an element does for the owner: shown while busy, then its result or failure. */
export class Activity {
  private state: ActivityState = { phase: 'idle' };
  private latest?: AbortController;

  constructor(private readonly host: ReactiveControllerHost) {}

  get busy(): boolean {
    return this.state.phase === 'busy';
  }

  get error(): unknown {
    return this.state.phase === 'failed' ? this.state.error : undefined;
  }

  /** Never rejects. A later run takes over the display; the earlier one goes on unseen. */
  async run(text: Report, task: Task, { cancellable = false } = {}): Promise<void> {
    const controller = (this.latest = new AbortController());
    const show = (state: ActivityState) => {
      if (this.latest === controller) this.show(state);
    };
    const cancel = cancellable ? () => controller.abort() : undefined;
    show({ phase: 'busy', text, cancel });
    try {
      const result = await task({
        signal: controller.signal,
        onProgress: (done, total) => show({ phase: 'busy', text, cancel, fraction: done / total }),
      });
      show(result ? { phase: 'done', text: result } : { phase: 'idle' });
    } catch (error) {
      show({ phase: isCancellation(error) ? 'cancelled' : 'failed', error });
    }
  }

  /** Cancels what is running, and shows nothing. */
  reset(): void {
    this.latest?.abort();
    this.latest = undefined;
    this.show({ phase: 'idle' });
  }

  /** `failureActions` are buttons to offer beside a failure. */
  render(failureActions?: unknown): TemplateResult {
    const { state } = this;
    return html`<div role="status" class="live">${renderStatus(state)}</div>
      ${state.phase === 'failed' ? failureNotice(explain(state.error), failureActions) : nothing}`;
  }

  private show(state: ActivityState): void {
    this.state = state;
    this.host.requestUpdate();
  }
}

function renderStatus(state: ActivityState): unknown {
  if (state.phase === 'done') return notice('good', state.text());
  if (state.phase === 'cancelled') {
    const files = state.error instanceof TransferCancelled && state.error.files;
    return notice('info', html`${msg('Cancelled.')} ${files ? describeFileCount(files) : nothing}`);
  }
  if (state.phase !== 'busy') return nothing;
  const { text, fraction = NaN, cancel } = state;
  return busyNotice(
    html`${text()}
    ${Number.isFinite(fraction) ? html`<progress aria-label=${msg('Progress')} value=${fraction}></progress>` : nothing}
    ${cancel && html`<div class="row"><button type="button" class="small" @click=${cancel}>${msg('Cancel')}</button></div>`}`,
  );
}
