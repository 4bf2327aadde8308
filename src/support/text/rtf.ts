const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([0-9a-fA-F]{2})|\\([^a-z])|([{}])|([^\r\n])/g;

/** Groups that describe the document instead of holding its text. */
const HIDDEN_GROUPS = new Set(['*', 'fonttbl', 'colortbl', 'stylesheet', 'info', 'pict']);

const CHARACTERS = new Map(
  Object.entries({
    '\\': '\\',
    '{': '{',
    '}': '}',
    '\n': '\n',
    '\r': '\n',
    '~': '\u00a0',
    par: '\n',
    line: '\n',
    tab: '\t',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    endash: '–',
    emdash: '—',
  }),
);

export function isRtf(text: string): boolean {
  return text.startsWith('{\\rtf');
}

/** The plain text of a short document, as TextEdit and WordPad save it. */
export function textOfRtf(rtf: string): string {
  const codePage = new TextDecoder(`windows-${/\\ansicpg(125[0-8])/.exec(rtf)?.[1] ?? 1252}`);
  // A Unicode character is followed by `fallbackLength` stand-ins for older readers.
  let group = { hidden: false, fallbackLength: 1 };
  const outerGroups: (typeof group)[] = [];
  let fallbackLeft = 0;
  let text = '';

  const add = (character = '') => {
    if (!character || group.hidden) return;
    if (fallbackLeft > 0) fallbackLeft--;
    else text += character;
  };

  for (const [, word, number, hex, symbol, brace, letter] of rtf.matchAll(TOKEN)) {
    const control = word ?? symbol ?? '';
    if (brace === '{') outerGroups.push({ ...group });
    else if (brace === '}') group = outerGroups.pop() ?? { ...group, hidden: true };
    else if (HIDDEN_GROUPS.has(control)) group.hidden = true;
    else if (control === 'uc') group.fallbackLength = Number(number);
    else if (control === 'u' && !group.hidden) {
      text += String.fromCharCode(Number(number));
      fallbackLeft = group.fallbackLength;
    } else if (hex) add(codePage.decode(Uint8Array.of(parseInt(hex, 16))));
    else add(letter ?? CHARACTERS.get(control));
  }
  return text;
}
