import { configureLocalization } from '@lit/localize';
import { Store } from '../../support/store.ts';
import { loadPart } from '../shared/load-part.ts';
import { language } from './language.ts';
import { ENGLISH, LANGUAGES, PSEUDO_LANGUAGE, type Language } from './languages.ts';

const KEY = 'rd-studio-language';
const VERSION = 1;
const KNOWN = [...LANGUAGES, PSEUDO_LANGUAGE];

const { getLocale, setLocale } = configureLocalization({
  sourceLocale: ENGLISH.tag,
  targetLocales: KNOWN.map(({ tag }) => tag),
  loadLocale: (tag) => loadPart(find(tag)!.load!()),
});

/** The owner's language, remembered where the browser allows it. English until they choose. */
export class LanguagePreference {
  /** A language that the browser prefers, for as long as the owner has not chosen. */
  readonly suggestion = new Store<Language | undefined>(undefined);
  /** Why the last choice did not take effect. */
  readonly failure = new Store<unknown>(undefined);

  /** `storage` is a function because merely reading `localStorage` throws where it is blocked. */
  constructor(private readonly storage: () => Storage) {}

  /** Never rejects. `preferred` is the browser's list of languages, best first. */
  async restore(preferred: readonly string[]): Promise<void> {
    const { version, tag } = this.load();
    const chosen = version === VERSION ? find(tag) : undefined;
    if (chosen) await this.use(chosen.tag);
    else this.suggestion.set(preferred.map((each) => find(each.split('-')[0])).find(Boolean));
  }

  /** Never rejects. */
  async choose(tag: string): Promise<void> {
    if (!(await this.use(tag))) return;
    this.suggestion.set(undefined);
    if (Number(this.load().version) > VERSION) return;
    try {
      this.storage().setItem(KEY, JSON.stringify({ version: VERSION, tag: language.value }));
    } catch {
      // The choice then lasts as long as the tab.
    }
  }

  private async use(tag: string): Promise<boolean> {
    try {
      await setLocale(tag);
    } catch (error) {
      // Otherwise @lit/localize would answer the next try with this same failure.
      await setLocale(getLocale());
      this.failure.set(error);
      return false;
    }
    this.failure.set(undefined);
    language.set(getLocale());
    return true;
  }

  private load(): { version?: unknown; tag?: unknown } {
    try {
      return Object(JSON.parse(this.storage().getItem(KEY) ?? '{}')) as object;
    } catch {
      return {};
    }
  }
}

function find(tag: unknown): Language | undefined {
  return KNOWN.find((each) => each.tag === tag);
}
