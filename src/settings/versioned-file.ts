import type { Card } from '../card/card.ts';
import { readIfPresent } from '../card/operations.ts';
import { utf8, type Bytes } from '../support/bytes.ts';
import { readJsonFile } from '../support/text/json-file.ts';

const MAX_BYTES = 4096;

type Fields = Partial<Record<string, unknown>>;

/** A small, versioned JSON file that the app keeps on the card for itself. */
export class VersionedFile {
  constructor(
    readonly path: string,
    private readonly version: number,
  ) {}

  /** No fields where the file is absent, damaged or of another version. */
  async read(card: Card): Promise<Fields> {
    const fields = await this.readAnyVersion(card);
    return fields.version === this.version ? fields : {};
  }

  encode(fields: object): Bytes {
    return utf8(JSON.stringify({ version: this.version, ...fields }));
  }

  async isNewer(card: Card): Promise<boolean> {
    const { version } = await this.readAnyVersion(card);
    return typeof version === 'number' && version > this.version;
  }

  private async readAnyVersion(card: Card): Promise<Fields> {
    const bytes = await readIfPresent(card, this.path, { length: MAX_BYTES });
    const file = bytes && readJsonFile(bytes);
    return file && 'value' in file ? { ...(file.value as Fields) } : {};
  }
}
