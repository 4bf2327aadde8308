import { msg, str } from '@lit/localize';
import type { UndoSummary } from '../../../undo/undo-record.ts';
import { plural } from '../../messages/format.ts';
import { wordFinding } from './findings.ts';
import { wordDescription } from './repairs.ts';

interface UndoWords {
  title: string;
  before?: string;
  after?: string;
  /** Present where the words come from the card, and not from the catalogue. */
  lang?: 'en';
}

/** A summary comes from the card. One that makes no sense here can still be undone. */
export function wordUndoSummary(summary: UndoSummary): UndoWords {
  try {
    return wordKnownSummary(summary) ?? unknownChange();
  } catch {
    return unknownChange();
  }
}

function wordKnownSummary({ code, facts }: UndoSummary): UndoWords | undefined {
  switch (code) {
    case 'repair':
      return {
        title: wordFinding(facts.finding).title,
        before: facts.before.map(wordDescription).join('\n'),
        after: wordDescription(facts.after),
      };
    case 'restore':
      return {
        title: plural(facts.files, (count) => ({
          one: msg(str`${count} file was restored from “${facts.source}”`),
          other: msg(str`${count} files were restored from “${facts.source}”`),
        })),
      };
    case 'worded':
      return { ...facts, lang: 'en' };
    case 'newer':
      return { title: msg('A repair by a later RD Studio') };
  }
}

function unknownChange(): UndoWords {
  return { title: msg('A change by another version of RD Studio') };
}
