import { lineOfJsonFault } from './json-fault.ts';
import { decodeSavedText } from './saved-text.ts';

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
  const { readings, faults } = decodeSavedText(bytes);
  const json = readings[0]!.replace(STRING_OR_TRAILING_COMMA, '$1');
  try {
    const value: unknown = JSON.parse(json);
    return { value, guessedEncoding: faults.includes('code-page') };
  } catch {
    return { faultAtLine: lineOfJsonFault(json) };
  }
}
