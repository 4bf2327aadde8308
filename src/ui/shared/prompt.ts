import { AppElement } from './app-element.ts';
import './dialog.ts';

/** A dialog that outlives the screen that opened it, and ends with an answer or with none. */
export abstract class Prompt<Answer> extends AppElement {
  private resolve?: (answer?: Answer) => void;

  /** It is dismissed when `signal` aborts, as when the job that asks has been stopped. */
  show(signal?: AbortSignal): Promise<Answer | undefined> {
    if (signal?.aborted) return Promise.resolve(undefined);
    signal?.addEventListener('abort', () => this.dismiss());
    this.classList.add('prompt');
    document.body.append(this);
    return new Promise((resolve) => (this.resolve = resolve));
  }

  protected answer(answer?: Answer): void {
    this.remove();
    this.resolve?.(answer);
  }

  protected dismiss(): void {
    this.answer();
  }
}
