import type { Card } from '../../../card/card.ts';
import { nameOf } from '../../../card/path.ts';
import { wifiText } from '../../../connection/wifi-text.ts';
import {
  meantBytes,
  VARIABLE_RULES,
  VARIABLES,
  type Variable,
} from '../../../settings/card-settings.ts';
import { readSavedText } from '../../../support/text/saved-text.ts';
import {
  MAX_VARIABLE_BYTES,
  pathsOf,
  variablePath,
  type StoredValue,
} from '../../../settings/variables.ts';
import { utf8, type Bytes } from '../../../support/bytes.ts';
import { crc32 } from '../../../support/crc32.ts';
import type { Change } from '../../../undo/change.ts';
import { MASK } from '../../mask.ts';
import type { FindingData } from '../finding-facts.ts';
import {
  repairBy,
  type Description,
  type Finding,
  type FindingDetails,
  type Repair,
  type RepairLabel,
} from '../finding.ts';
import type { Inventory } from '../inventory.ts';

const MAX_SHOWN_LENGTH = 120;

/** The copies of each setting on a card. The one that counts comes first. */
export type SettingFiles = Record<Variable, SettingFile[]>;

/** One file under /variables. It describes its own value, so that no check can show a secret. */
export class SettingFile {
  constructor(
    readonly variable: Variable,
    readonly stored: StoredValue,
  ) {}

  /** Changes with the file's content. */
  get id(): string {
    return `${this.stored.path} ${crc32(this.stored.bytes)}`;
  }

  get text(): string {
    return this.keepsCodePage ? wifiText(this.meantBytes) : this.stored.text;
  }

  get keepsCodePage(): boolean {
    return VARIABLE_RULES[this.variable].keepsCodePage ?? false;
  }

  get isSecret(): boolean {
    return VARIABLE_RULES[this.variable].isSecret ?? false;
  }

  get meantBytes(): Bytes {
    return meantBytes(this.variable, this.stored.bytes);
  }

  get file(): string {
    return nameOf(this.stored.path);
  }

  /** The only name that the firmware reads. */
  get rightFile(): string {
    return nameOf(variablePath(this.variable));
  }

  get isUnderStrayName(): boolean {
    return this.file !== this.rightFile;
  }

  /** A value with its outer spaces made visible, and with the rest masked if it is secret. */
  describe(value = this.text, masked = this.isSecret): Description & { is: 'value' } {
    const inner = value.trim();
    const start = value.length - value.trimStart().length;
    const spaces = (length: number) => '␣'.repeat(Math.min(length, 8));
    const cut = inner.length > MAX_SHOWN_LENGTH ? `${inner.slice(0, MAX_SHOWN_LENGTH)}…` : inner;
    const shown = masked && inner ? MASK : cut.replace(/[\p{Cc}\p{Cf}]/gu, '␦');
    return {
      is: 'value',
      shown: spaces(start) + shown + spaces(value.length - start - inner.length),
    };
  }

  finding(details: FindingData & Omit<FindingDetails, 'id'>): Finding {
    return { id: `${details.code} ${this.id}`, before: [this.describe()], ...details };
  }

  /** Writes the value as plain text under the right name. */
  repairTo(value: string, label?: RepairLabel, after: Description = this.describe(value)): Repair {
    return repairBy(this.changesTo(utf8(value)), after, label);
  }

  removal(): Repair {
    return repairBy(
      [{ do: 'set-aside', path: this.stored.path }],
      { is: 'none' },
      { do: 'remove' },
    );
  }

  changesTo(bytes: Bytes): Change[] {
    const write: Change = { do: 'write', path: variablePath(this.variable), bytes };
    return this.isUnderStrayName ? [write, { do: 'set-aside', path: this.stored.path }] : [write];
  }
}

export async function readSettingFiles(card: Card, inventory: Inventory): Promise<SettingFiles> {
  const files: Partial<SettingFiles> = {};
  for (const variable of VARIABLES) files[variable] = await readCopies(card, inventory, variable);
  return files as SettingFiles;
}

/** An empty file under the right name gives way to one under a stray name. */
async function readCopies(card: Card, inventory: Inventory, variable: Variable) {
  const copies: SettingFile[] = [];
  for (const path of pathsOf(variable)) {
    if (inventory.at(path)?.kind !== 'file') continue;
    const bytes = await card.read(path, { length: MAX_VARIABLE_BYTES });
    copies.push(new SettingFile(variable, { ...readSavedText(bytes), path, bytes }));
  }
  const [first, second] = copies;
  return first?.stored.bytes.length === 0 && !first.isUnderStrayName && second?.text
    ? copies.slice(1)
    : copies;
}
