import { lineOfJsonFault } from './json-fault.ts';

type JsonFile =
  | {
      value: unknown;
      /** The file is not Unicode, and was read in the Western Windows code page. */
      guessedEncoding: boolean;
    }
  | {
      /** Counted from 1. */
      faultAtLine: number;
    };

/** A whole string, which must stay as it is, or a comma with nothing after it in its list. */
const STRING_OR_TRAILING_COMMA = /("[^"\\]*(?:\\.[^"\\]*)*")|,(?=\s*[\]}])/g;

/** Reads JSON as a text editor may have saved it: in any usual encoding, or with trailing commas. */
export function readJsonFile(bytes: Uint8Array): JsonFile {
  const unicode = decodeUnicode(bytes);
  const text = (unicode ?? new TextDecoder('windows-1252').decode(bytes)).replace(/^\ufeff+/, '');
  const json = text.replace(STRING_OR_TRAILING_COMMA, '$1');
  try {
    const value: unknown = JSON.parse(json);
    return { value, guessedEncoding: unicode === undefined };
  } catch {
    return { faultAtLine: lineOfJsonFault(json) };
  }
}

/** JSON starts with an ASCII character, so UTF-16 shows by its zero byte even without a mark. */
function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
