import type { DisplayChoice } from '../../convert/conversion.ts';
import type { OptionValues } from '../../displays/options.ts';
import { displayFor } from '../../displays/registry.ts';
import { Store, type ReadableStore } from '../../support/store.ts';

const KEY = 'rd-studio-display';
const VERSION = 1;

interface Stored {
  version: number;
  id: string;
  /** By display, so that trying another display forgets nothing. */
  options: Record<string, OptionValues | undefined>;
}

/** The display that pictures are made for, remembered where the browser allows it. */
export class DisplayPreference {
  private readonly options: Stored['options'];
  private readonly store: Store<DisplayChoice>;
  private readonly savedByNewerVersion: boolean;

  /** `storage` is a function because merely reading `localStorage` throws where it is blocked. */
  constructor(private readonly storage: () => Storage) {
    const stored = this.load();
    const { id, options } = stored.version === VERSION ? stored : ({} as Partial<Stored>);
    this.savedByNewerVersion = Number(stored.version) > VERSION;
    this.options = { ...options };
    this.store = new Store(this.choiceOf(id));
  }

  get choice(): ReadableStore<DisplayChoice> {
    return this.store;
  }

  choose(id: string): void {
    this.store.set(this.choiceOf(id));
    this.save({ version: VERSION, id: this.store.value.id, options: this.options });
  }

  setOption(key: string, value: number | string): void {
    const { id, options } = this.store.value;
    this.options[id] = { ...options, [key]: value };
    this.choose(id);
  }

  private choiceOf(wanted: string | undefined): DisplayChoice {
    const { id } = displayFor(wanted);
    return { id, options: { ...this.options[id] } };
  }

  private load(): Partial<Stored> {
    try {
      return Object(JSON.parse(this.storage().getItem(KEY) ?? '{}')) as Partial<Stored>;
    } catch {
      return {};
    }
  }

  private save(stored: Stored): void {
    if (this.savedByNewerVersion) return;
    try {
      this.storage().setItem(KEY, JSON.stringify(stored));
    } catch {
      // The choice then lasts as long as the tab.
    }
  }
}
