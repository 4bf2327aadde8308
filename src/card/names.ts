// The rules for names. What passes `nameFault` works on every way to the card: in a reader, on both
// displays, through the boot ROM and on the stock web page. docs/card.md gives each rule's cause.

import { utf8 } from '../support/bytes.ts';
import type { ProblemCode, ProblemData } from '../support/problem.ts';
import type { CardEntry } from './card.ts';
import { FORBIDDEN_IN_NAME, foldCase, MAX_NAME_LENGTH } from './path.ts';
import { isShortName, lookalikeKey } from './short-names.ts';

export type NameFault = ProblemData<Extract<ProblemCode, `card/name-${string}`>>;

type Kind = CardEntry['kind'];

/** Pico cores before 4.4.2 cannot list a longer name. */
const MAX_NAME_BYTES = 63;
/** A longer "extension" is the tail of a sentence. */
const MAX_EXTENSION_BYTES = 16;
/** Windows takes these for devices, whatever follows the first dot. */
const RESERVED = /^(CON|PRN|AUX|NUL|COM[1-9¹²³]|LPT[1-9¹²³]|CLOCK\$|CONIN\$|CONOUT\$) *(?=\.|$)/i;
/** Joiners, soft hyphens, direction marks, and what is no character at all. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Noncharacter_Code_Point}]/u;
const BLOCKED_BY_BROWSER = /\.(lnk|scf|url|\{[^.]*\})$|^(desktop\.ini|thumbs\.db)$/i;
/** The stock page puts names into its addresses unencoded. */
const BREAKS_WEB_PAGE = /[#&+%]/;

/** Why a new file or folder should not have this name. */
export function nameFault(name: string, kind: Kind): NameFault | undefined {
  return (
    fatFault(name) ??
    dotFault(name, kind) ??
    browserFault(name) ??
    webPageFault(name) ??
    lengthFault(name)
  );
}

/** Why a card would refuse or alter this name, or Windows could not open it. */
export function fatFault(name: string): NameFault | undefined {
  const [character] = FORBIDDEN_IN_NAME.exec(name) ?? [];
  const [word] = RESERVED.exec(name) ?? [];
  if (name.trim() === '') return { code: 'card/name-empty', facts: {} };
  if (character && INVISIBLE.test(character)) return { code: 'card/name-control', facts: {} };
  if (character) return { code: 'card/name-character', facts: { character } };
  if (name.length > MAX_NAME_LENGTH) return lengthFault(name);
  if (/^ |[. ]$/.test(name)) return { code: 'card/name-ends', facts: {} };
  return word ? { code: 'card/name-reserved', facts: { word } } : undefined;
}

/** Why Chromium neither lists nor creates this name in a folder, where FAT would hold it. */
export function browserFault(name: string): NameFault | undefined {
  // It allows one dot at the start, and judges the rest.
  const rest = name.replace(/^\./, '');
  if (INVISIBLE.test(name)) return { code: 'card/name-invisible', facts: {} };
  if (/^[\s.]|\s$/.test(rest)) return { code: 'card/name-ends', facts: {} };
  if (hasRiskyTilde(rest)) return { code: 'card/name-tilde', facts: {} };
  return BLOCKED_BY_BROWSER.test(name) ? { code: 'card/name-blocked', facts: {} } : undefined;
}

/** Why the stock page would act on another file, or on the whole folder. */
export function webPageFault(name: string): NameFault | undefined {
  const [character] = BREAKS_WEB_PAGE.exec(name) ?? [];
  return character ? { code: 'card/name-web-character', facts: { character } } : undefined;
}

/** Why a new entry cannot stand beside the `others` in its folder. */
export function clashFault(name: string, others: Iterable<string>): NameFault | undefined {
  return new TakenNames(others).faultOf(name);
}

function dotFault(name: string, kind: Kind): NameFault | undefined {
  if (name.startsWith('.')) return { code: 'card/name-leading-dot', facts: {} };
  if (name.includes('.') === (kind === 'file')) return undefined;
  return { code: kind === 'file' ? 'card/name-no-extension' : 'card/name-folder-dot', facts: {} };
}

function lengthFault(name: string): NameFault | undefined {
  if (utf8(name).length <= MAX_NAME_BYTES) return undefined;
  return { code: 'card/name-too-long', facts: { maxBytes: MAX_NAME_BYTES } };
}

/** Within a short name, a tilde may spell another entry's alias, such as `LONGNA~1.RDC`. */
function hasRiskyTilde(name: string): boolean {
  return /^~|~$/.test(name) || (name.includes('~') && isShortName(name));
}

/** Any text as a name that passes `nameFault`: `safeFileName('#1 Dad?', '.rdc')` is `1 Dad.rdc`. */
export function safeFileName(text: string, extension: string): string {
  const stem = shortened(cleaned(text), extension) || 'untitled';
  // `CON` becomes `CON_`, which may need shortening again.
  return shortened(stem.replace(RESERVED, '$1_'), extension) + extension;
}

/** `name` where it passes `nameFault`, and else the nearest that does. */
export function safeName(name: string, kind: Kind): string {
  if (!nameFault(name, kind)) return name;
  if (kind === 'folder') return safeFileName(name.replaceAll('.', ' '), '');
  const [stem, extension] = splitExtension(cleaned(name));
  const isUsable = extension !== '' && utf8(extension).length <= MAX_EXTENSION_BYTES;
  const safe = isUsable && safeFileName(stem, extension);
  return safe && !nameFault(safe, kind) ? safe : safeFileName(name, '.bin');
}

function cleaned(text: string): string {
  return text
    .split(FORBIDDEN_IN_NAME)
    .join(' ')
    .split(INVISIBLE)
    .join('')
    .normalize()
    .replace(/[#%~]/g, ' ')
    .replace(/[&+]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/^[. ]+|[. ]+$/g, '');
}

/** As much of `stem` as fits in a name before `ending`. */
function shortened(stem: string, ending: string): string {
  const room = new Uint8Array(Math.max(1, MAX_NAME_BYTES - utf8(ending).length));
  const { read } = new TextEncoder().encodeInto(stem, room);
  return stem.slice(0, read).replace(/[. ]+$/, '');
}

/** `cat.rdc` becomes `['cat', '.rdc']`. */
export function splitExtension(name: string): [stem: string, extension: string] {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ''];
}

/**
 * `cat 2.rdc`. With its space it is no short name, so its accents count. It is a new name, so it
 * drops what the old one should not have held.
 */
export function numberedName(name: string, number: number): string {
  const mustMend = webPageFault(name) ?? browserFault(name);
  const [stem, extension] = splitExtension(mustMend ? cleaned(name) : name);
  const ending = ` ${number}${extension}`;
  return `${shortened(stem, ending)}${ending}`.trimStart();
}

/** Equal for two spellings that are one name to an owner. A Mac lists "ü" as two characters. */
export function nameKey(name: string): string {
  return foldCase(name.normalize());
}

/** The name itself, or else `cat 2.rdc`, `cat 3.rdc` and so on, whichever is first free. */
export function unusedName(name: string, taken: Iterable<string>): string {
  return new TakenNames(taken).unused(name);
}

/** The names in one folder. */
export class TakenNames {
  private readonly byLookalikeKey = new Map<string, string>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    this.byLookalikeKey.set(lookalikeKey(name), name);
  }

  faultOf(name: string): NameFault | undefined {
    const other = this.byLookalikeKey.get(lookalikeKey(name));
    if (other === undefined) return undefined;
    if (nameKey(other) !== nameKey(name)) return { code: 'card/name-lookalike', facts: { other } };
    return { code: 'card/name-taken', facts: { name, other } };
  }

  unused(name: string): string {
    let candidate = name;
    for (let number = 2; this.faultOf(candidate); number++) candidate = numberedName(name, number);
    return candidate;
  }
}

export function isRdcName(nameOrPath: string): boolean {
  return /\.rdc$/i.test(nameOrPath);
}
