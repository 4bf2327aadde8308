/** Lets tasks wait until something has changed. */
export class ConditionVariable {
  private readonly waiting = new Set<() => void>();

  notifyAll(): void {
    for (const wake of this.waiting) wake();
  }

  /** Resolves when notified or `signal` aborts, or with `false` after `ms`. */
  wait(ms: number, signal?: AbortSignal): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (woken: boolean) => {
        clearTimeout(timer);
        this.waiting.delete(wake);
        signal?.removeEventListener('abort', wake);
        resolve(woken);
      };
      const wake = () => finish(true);
      const timer = setTimeout(() => finish(false), ms);
      this.waiting.add(wake);
      signal?.addEventListener('abort', wake);
    });
  }
}
