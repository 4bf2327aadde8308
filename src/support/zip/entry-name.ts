import { strictUtf8Text } from '../bytes.ts';
import { Problem } from '../problem.ts';

/** Code page 850. It has each accented letter of 437 in the same place, and adds more. */
const DOS_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´-±‗¾¶§÷¸°¨·¹³²■ ';

/** macOS writes UTF-8 without saying so, and Windows a DOS code page, so the bytes must decide. */
export function decodeName(bytes: Uint8Array): string {
  const letterOf = (byte: number) => DOS_UPPER_HALF[byte - 128] ?? String.fromCharCode(byte);
  return strictUtf8Text(bytes)?.replace(/^\ufeff/, '') ?? Array.from(bytes, letterOf).join('');
}

/** A path that stays below wherever the zip is unpacked. */
export function safePath(name: string): string {
  const steps = name
    .normalize()
    .split(/[/\\]/)
    .filter((step) => step !== '' && step !== '.');
  if (steps.includes('..') || /^[a-z]:[/\\]/i.test(name)) {
    throw new Problem('zip/unsafe-path', { name });
  }
  return steps.join('/');
}

/** What macOS and Windows add to a folder or a zip for their own use. */
export function isSystemLitter(path: string): boolean {
  return /(^|\/)(__MACOSX|\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)(\/|$)/i.test(path);
}
