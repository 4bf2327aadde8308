/** Undo and redo for one value. Changes join one step, until `endStep` is called. */
export class History<Value> {
  private readonly past: Value[] = [];
  private future: Value[] = [];
  private isInStep = false;

  constructor(
    private present: Value,
    private readonly isSame: (a: Value, b: Value) => boolean,
    private readonly restore: (value: Value) => void,
  ) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  record(value: Value): void {
    if (this.isSame(value, this.present)) return;
    if (!this.isInStep) this.past.push(this.present);
    this.present = value;
    this.future = [];
    // A drag that comes back to where it began would leave a step that does nothing.
    this.isInStep = !this.isSame(value, this.past.at(-1)!);
    if (!this.isInStep) this.past.pop();
  }

  endStep(): void {
    this.isInStep = false;
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: Value[], to: Value[]): void {
    if (from.length === 0) return;
    this.endStep();
    to.push(this.present);
    this.present = from.pop()!;
    this.restore(this.present);
  }
}
