/** The second click of a double click lands on whatever the first has brought into view. */
export function onSingleClick(act: () => unknown): (event: MouseEvent) => void {
  return ({ detail }) => {
    if (detail <= 1) act();
  };
}
