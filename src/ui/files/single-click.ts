/**
 * The second click of a double click would land on whatever the first has brought into view: the
 * next folder, or a button of a dialog. So it is dropped.
 */
export function onSingleClick(act: () => unknown): (event: MouseEvent) => void {
  return ({ detail }) => {
    if (detail > 1) return;
    // The keyboard's clicks count as 0.
    if (detail === 1) dropRepeatedClicks();
    act();
  };
}

function dropRepeatedClicks(): void {
  const listening = new AbortController();
  const drop = (event: MouseEvent) => {
    if (event.detail <= 1) {
      listening.abort();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click'] as const) {
    addEventListener(type, drop, { capture: true, signal: listening.signal });
  }
}
