import { concatBytes, type Bytes } from '../support/bytes.ts';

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
    const startsWith = (...mark: number[]) => mark.every((byte, at) => bytes[at] === byte);
    const isEven = bytes.length % 2 === 0;
    if (isEven && (startsWith(0xff, 0xfe) || bytes[1] === 0)) this.encoding = 'utf-16le';
    else if (isEven && (startsWith(0xfe, 0xff) || bytes[0] === 0)) this.encoding = 'utf-16be';
    else this.encoding = 'utf-8';

    const hasWideMark = isEven && (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff));
    this.mark = bytes.subarray(0, hasWideMark ? 2 : startsWith(0xef, 0xbb, 0xbf) ? 3 : 0);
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
    if (this.encoding === 'utf-8') return Array.from(bytes, (b) => String.fromCharCode(b)).join('');
    const view = new DataView(bytes.buffer, bytes.byteOffset);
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
