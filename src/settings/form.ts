import { sameData } from '../support/same-data.ts';

/** A form's unsaved edits, kept apart from the saved values so that neither overwrites the other. */
export class Form<T extends object> {
  private edits: Partial<T> = {};
  private saves = 0;

  constructor(
    private readonly saved: () => T,
    private readonly onChange: () => void,
  ) {}

  get value(): T {
    return { ...this.saved(), ...this.edits };
  }

  get isUnsaved(): boolean {
    return Object.keys(this.changes).length > 0;
  }

  edit(change: Partial<T>): void {
    this.edits = { ...this.edits, ...change };
    // A field that is typed back is no edit, and follows the saved value again.
    if (this.saves === 0) this.edits = this.changes;
    this.onChange();
  }

  discard(): void {
    this.edits = {};
    this.onChange();
  }

  /** Drops the edits once `store` has taken them. Whatever was typed meanwhile stays. */
  async save<Result>(store: (value: T, changes: Partial<T>) => Promise<Result>): Promise<Result> {
    const { edits } = this;
    this.saves++;
    try {
      const result = await store(this.value, this.changes);
      this.edits = this.edits === edits ? {} : this.changes;
      return result;
    } finally {
      this.saves--;
      this.onChange();
    }
  }

  private get changes(): Partial<T> {
    const saved = this.saved();
    const differing = Object.entries(this.edits).filter(
      ([field, value]) => !sameData(value, saved[field as keyof T]),
    );
    return Object.fromEntries(differing) as Partial<T>;
  }
}
