// Compares a card from outside, before and after a request. It shares no code with the app.

import { expect } from '../../support/expect.js';

const REFERENCES = /^\/variables\/(imagePath|logoPath|clockFacePath|player)\.txt$/;

const covers = (named, path) => `${path}/`.toLowerCase().startsWith(`${named.toLowerCase()}/`);
const isSame = (a, b) => a.toLowerCase() === b.toLowerCase();

/** `{ path: text }`, without RdLink's own files. */
export function textsOf(files) {
  const own = Object.entries(files).filter(([path]) => !path.startsWith('/.rdlink/'));
  return Object.fromEntries(own.map(([path, bytes]) => [path, bytes.toString('latin1')]));
}

export function expectOnlyNamedChanges(before, after, request, story) {
  const { removes, moves, replaces, arrives, keepsAll } = request;
  const contents = Object.values(after);
  for (const [path, content] of Object.entries(before)) {
    if (after[path] === content || removes.some((named) => covers(named, path))) continue;
    const isReplaced = replaces.some((named) => isSame(named, path));
    const isMoved = moves.some((named) => covers(named, path));
    const follows =
      REFERENCES.test(path) &&
      [...removes, ...moves].some((named) => content.includes(latin1(named)));
    expect(isReplaced || isMoved || follows, `${story} changed ${path}`).to.equal(true);
    if (keepsAll || (isMoved && !isReplaced)) {
      expect(contents.includes(content), `${story} lost ${path}`).to.equal(true);
    }
  }
  for (const [path, content] of arrives) {
    const found = Object.keys(after).filter((each) => isSame(each, path));
    expect(
      found.map((each) => after[each]),
      `${story} at ${path}`,
    ).to.deep.equal([content]);
  }
}

function latin1(text) {
  return Buffer.from(text).toString('latin1');
}
