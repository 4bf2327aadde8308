/** From `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface Include extends Span {
  header: string;
  /** Outside every pair of braces and every `#if`. */
  isTopLevel: boolean;
}

/** Enough of a C++ file's structure to edit it. Its texts are the file's, with parts blanked out. */
export interface CppOutline {
  /** Without comments, literals, directives and `#if 0`. Its line breaks are outside all of those. */
  code: string;
  /** The same, without what is between braces or under any `#if`. */
  topLevel: string;
  includes: Include[];
}

const COMMENT_OR_LITERAL = new RegExp(
  [
    /\/\/(?:\\\r?\n|[^\r\n])*/,
    /\/\*[^]*?\*\//,
    /R"(?<fence>\w*)\([^]*?\)\k<fence>"/,
    /"(?:\\\r\n|\\[^]|[^"\\\r\n])*"/,
    // After a digit, this mark separates thousands.
    /(?<![\dA-Fa-f])'(?:\\.|[^'\\\r\n])+'/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** A directive with the lines that continue it, a brace, or whatever lies between those. */
const TOKEN = /#[ \t]*(\w*)((?:\\\r?\n|[^\r\n])*)|[{}]|[^#{}]+/g;

interface Branch {
  /** `live` and `dead` are the two sides of `#if 0` or `#if 1`. */
  state: 'live' | 'dead' | 'unknown';
  /** Each side of an `#if` may open a brace that only one `}` closes. */
  depth: number;
}

export function outlineOf(text: string): CppOutline {
  const outline: CppOutline = { code: '', topLevel: '', includes: [] };
  const branches: Branch[] = [];
  let depth = 0;

  for (const match of text.replace(COMMENT_OR_LITERAL, blank).matchAll(TOKEN)) {
    const [token, directive, argument = ''] = match;
    const isDead = branches.some(({ state }) => state === 'dead');
    if (token === '}' && !isDead) depth--;
    const isTopLevel = depth === 0 && branches.every(({ state }) => state === 'live');
    if (token === '{' && !isDead) depth++;

    const isCode = directive === undefined && !isDead;
    outline.code += isCode ? token : blank(token);
    outline.topLevel += isCode && isTopLevel ? token : blank(token);
    if (directive !== undefined) depth = followBranch(branches, directive, argument.trim(), depth);
    if (directive === 'include' && !isDead) {
      const line = text.slice(match.index, match.index + token.length);
      const [written = '', header = ''] = /^.*?[<"](.*?)[>"]/.exec(line) ?? [];
      const span = { start: match.index, end: match.index + written.length };
      outline.includes.push({ ...span, header, isTopLevel });
    }
  }
  return outline;
}

/** Everything else keeps its place. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (found) =>
    found.startsWith('/') ? blank(found) : found,
  );
}

/** Keeps track of `#if` and its kin, and returns the depth of braces after the directive. */
function followBranch(branches: Branch[], directive: string, argument: string, depth: number) {
  const branch = branches.at(-1);
  if (directive.startsWith('if')) {
    const constant = directive === 'if' && /^[01]$/.test(argument);
    branches.push({ state: !constant ? 'unknown' : argument === '1' ? 'live' : 'dead', depth });
  } else if (directive === 'endif') {
    branches.pop();
  } else if (branch && directive.startsWith('el')) {
    if (branch.state === 'live') branch.state = 'dead';
    else if (branch.state === 'unknown') return branch.depth;
    else branch.state = directive === 'else' ? 'live' : 'unknown';
  }
  return depth;
}

function blank(text: string): string {
  return ' '.repeat(text.length);
}
