const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const STRING = /"(?:[ !#-[\]-\uffff]+(?![ !#-[\]-\uffff])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const SPACE = /[ \t\r\n]*/y;

/**
 * The line, counted from 1, at which text stops being JSON. A text that is cut short gives its last.
 * Browsers name the line for some mistakes only, and each in its own words.
 */
export function lineOfJsonFault(text: string): number {
  let at = 0;
  const skip = (pattern: RegExp) => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const take = (token: RegExp | string) => {
    skip(SPACE);
    if (typeof token !== 'string') return skip(token);
    if (text[at] !== token) return false;
    at++;
    return true;
  };

  /** The brackets that are still to come, the innermost last. */
  const closers: string[] = [];
  do {
    if (closers.at(-1) === '}' && !(take(STRING) && take(':'))) break;
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !take(STRING) && !take(SCALAR)) break;
    while (closers.length > 0 && take(closers.at(-1)!)) closers.pop();
    if (closers.length > 0 && !take(',')) break;
  } while (closers.length > 0);
  skip(SPACE);
  const before = at < text.length ? text.slice(0, at) : text.trimEnd();
  return before.split(/\r\n?|\n/).length;
}
