import { byteString, concatBytes, sameBytes, utf8, viewOf, type Bytes } from '../support/bytes.ts';
import { utf16Variant } from '../support/text/saved-text.ts';

/**
 * A source file as one character for each byte, or for each unit of UTF-16. C++ itself is ASCII, so
 * it can be edited without knowing the code page, and every other byte comes back as it was.
 */
export class SourceFile {
  /** Without a byte-order mark. */
  readonly text: string;
  private readonly mark: Uint8Array;
  private readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be';

  constructor(bytes: Uint8Array) {
    // Half a unit of UTF-16 could not be written back.
    this.encoding = (bytes.length % 2 === 0 ? utf16Variant(bytes) : undefined) ?? 'utf-8';
    const mark = this.encoding === 'utf-8' ? utf8('\ufeff') : this.encode('\ufeff');
    this.mark = sameBytes(bytes.subarray(0, mark.length), mark) ? mark : new Uint8Array();
    this.text = this.decode(bytes.subarray(this.mark.length));
  }

  /** The file's bytes, with another text in place of its own. */
  with(text: string): Bytes {
    return concatBytes([this.mark, this.encode(text)]);
  }

  /** A piece of the text as people read it. What is not UTF-8 is taken for Western European. */
  readable(piece: string): string {
    const bytes = this.encode(piece);
    try {
      return new TextDecoder(this.encoding, { fatal: true }).decode(bytes);
    } catch {
      return new TextDecoder('windows-1252').decode(bytes);
    }
  }

  private decode(bytes: Uint8Array): string {
    if (this.encoding === 'utf-8') return byteString(bytes);
    const view = viewOf(bytes);
    const unitAt = (at: number) => view.getUint16(2 * at, this.encoding === 'utf-16le');
    const { length } = bytes;
    return Array.from({ length: length / 2 }, (_, at) => String.fromCharCode(unitAt(at))).join('');
  }

  private encode(text: string): Bytes {
    const units = Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
    if (this.encoding === 'utf-8') return Uint8Array.from(units);
    const view = new DataView(new ArrayBuffer(2 * units.length));
    units.forEach((unit, at) => view.setUint16(2 * at, unit, this.encoding === 'utf-16le'));
    return new Uint8Array(view.buffer);
  }
}
