import type { ReactiveControllerHost } from 'lit';
import type { TransferQueue } from '../../transfers/transfer-queue.ts';
import { watch } from './watch.ts';

/** Calls `onIdle` whenever the last transfer ends while the host is in view. */
export function afterTransfers(
  host: ReactiveControllerHost,
  queue: () => TransferQueue,
  onIdle: () => void,
): void {
  let wasBusy = false;
  watch(
    host,
    () => queue().transfers,
    () => {
      const isBusy = queue().transfers.value.length > 0;
      if (wasBusy && !isBusy) onIdle();
      wasBusy = isBusy;
    },
  );
}
