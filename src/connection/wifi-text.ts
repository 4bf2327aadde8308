// Wi-Fi names and passwords are bytes. Most routers mean UTF-8 by them, but some Latin-1 or GBK.

import { byteString, strictUtf8Text } from '../support/bytes.ts';

/** ASCII, and runs of two or more Chinese characters. One pair could as well be the "öß" of a German word. */
// eslint-disable-next-line no-control-regex -- The range is all of ASCII.
const CHINESE = /^(?:[\x00-\x7f]|(?:[\xa1-\xf7][\xa1-\xfe]){2,}(?![\x80-\xff]))*$/;

/** A name or password as text, for showing. Only its bytes identify it. */
export function wifiText(bytes: Uint8Array): string {
  return (
    strictUtf8Text(bytes) ??
    new TextDecoder(CHINESE.test(byteString(bytes)) ? 'gbk' : 'windows-1252').decode(bytes)
  );
}

/** Whether it is not UTF-8, so that typing its text again would give other bytes. */
export function isLegacyEncoded(bytes: Uint8Array): boolean {
  return strictUtf8Text(bytes) === undefined;
}
