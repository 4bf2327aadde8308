const DECLARED_ENCODING = /^(<\?xml[^>]*?)\sencoding\s*=\s*["']([\w.-]+)["']/;
/** Only an XML declaration, comments and a document type may come before the root element. */
const PROLOGUE_PART = /<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(\[.*?\]\s*)?>|\s+/isy;

/** The text from the root element on. */
export function afterPrologue(text: string): string {
  let root = (PROLOGUE_PART.lastIndex = 0);
  while (PROLOGUE_PART.test(text)) root = PROLOGUE_PART.lastIndex;
  return text.slice(root);
}

/** An XML file's text, by its byte-order mark or its declaration, which is then left out. */
export function xmlText(bytes: Uint8Array): string {
  return decoderFor(bytes).decode(bytes).replace(DECLARED_ENCODING, '$1');
}

function decoderFor(bytes: Uint8Array): TextDecoder {
  if (bytes[0] === 0xff) return new TextDecoder('utf-16le');
  if (bytes[0] === 0xfe) return new TextDecoder('utf-16be');
  const [, , declared] =
    DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200))) ?? [];
  try {
    // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
    return new TextDecoder(/^utf-16/i.test(declared ?? '') ? 'utf-8' : declared);
  } catch {
    return new TextDecoder();
  }
}
