import type { LocaleModule } from '@lit/localize';

export interface Language {
  tag: string;
  /** In the language itself, as are the words of `offer`. */
  name: string;
  /** Absent for English, which the source code holds. */
  load?: () => Promise<LocaleModule>;
  /** Shown to a browser that prefers this language, until its owner has chosen one. */
  offer?: { question: string; yes: string; no: string };
}

export const ENGLISH: Language = { tag: 'en', name: 'English' };

export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  {
    tag: 'de',
    name: 'Deutsch',
    load: () => import('../../../translations/de.xlf'),
    offer: {
      question: 'RD Studio gibt es auch auf Deutsch.',
      yes: 'Auf Deutsch anzeigen',
      no: 'Nein, danke',
    },
  },
];

/** Never offered. The end-to-end tests run in it: see CONTRIBUTING.md. */
export const PSEUDO_LANGUAGE: Language = {
  tag: 'en-XA',
  name: 'Pseudo',
  load: () => import('../../../translations/de.xlf?pseudo'),
};
