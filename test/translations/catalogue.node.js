import { compileCatalogue } from '../../scripts/translations/compile.ts';
import { findFaults } from '../../scripts/translations/faults.ts';
import { readXliff } from '../../scripts/translations/xliff.ts';
import { expect } from '../support/expect.js';

const x = (id, code) => `<x id="${id}" equiv-text="${code}"/>`;
const unit = (id, source, target) =>
  `<trans-unit id="${id}"><source>${source}</source>${target ? `<target>${target}</target>` : ''}</trans-unit>`;
const catalogue = (...units) =>
  readXliff(`<xliff><file><body>${units.join('')}</body></file></xliff>`);

/** Runs the compiled module, with tags that show what they were given. */
function templatesOf(units) {
  const body = compileCatalogue(units)
    .replace(/import .*/g, '')
    .replace('export const templates =', 'return');
  const tag =
    (name) =>
    (strings, ...values) => [name, [...strings], values];
  return new Function('str', 'html', body)(tag('str'), tag('html'));
}

describe('A catalogue', () => {
  const [first, second] = [x(0, '${f({ a: `${b}` })}'), x(1, '${c}')];

  it('compiles with expressions in the translation’s order, and text as it is', () => {
    const [open, close] = [x(0, '&lt;a href=${a}>${b}'), x(1, '&lt;/a>')];
    const units = catalogue(
      unit('plain', 'No', '# &amp; `$` \\ &lt;'),
      unit('swapped', `${first} of ${second}`, `${second} und ${first}`),
      unit('markup', `${open}go${close}${x(2, '${c}')}`, `${x(2, '${c}')}${open}a &lt; b${close}`),
      unit('untranslated', 'Yes'),
    );
    expect(templatesOf(units)).to.deep.equal({
      plain: '# & `$` \\ <',
      swapped: ['str', ['', ' und ', ''], [1, 0]],
      markup: ['html', ['', '<a href=', '>', 'a &lt; b</a>'], [2, 0, 1]],
    });
  });

  it('is faulted for what is missing, unused, outdated or has lost a placeholder', () => {
    const messages = catalogue(
      unit('good', 'A'),
      unit('new', 'B'),
      unit('empty', 'C'),
      unit('changed', 'D'),
      unit('lost', first),
    );
    const units = catalogue(
      unit('good', 'A', 'a'),
      unit('empty', 'C'),
      unit('changed', 'Old', 'd'),
      unit('lost', first, 'e'),
      unit('gone', 'F', 'f'),
    );
    expect(findFaults(messages, units)).to.deep.equal([
      'Not translated: new “B”',
      'Not translated: empty “C”',
      'The English has changed: changed “D”',
      'Wrong placeholders: lost “{0}”',
      'Unused: gone “F”',
    ]);
  });
});
