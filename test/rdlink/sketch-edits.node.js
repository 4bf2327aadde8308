import fc from 'fast-check';
import { editsToAdd, editsToRemove } from '../../src/rdlink/sketch-edits.ts';
import { Sketch } from '../../src/rdlink/sketch.ts';
import { SourceFile } from '../../src/rdlink/source-file.ts';
import { applyEdits, hunkOf } from '../../src/rdlink/text-edits.ts';
import { expect } from '../support/expect.js';
import * as firmware from './firmware.js';

const { BEGIN, DRAW, HEAD, INCLUDE, OBJECTS, PATCHED, POLL, SKETCH, forPico } = firmware;

const toAdd = (text) => {
  const sketch = new Sketch(text);
  return editsToAdd(sketch, sketch.stock, sketch.hasFrameTimer);
};
const add = (text) => applyEdits(text, toAdd(text));
const remove = (text) => applyEdits(text, editsToRemove(new Sketch(text)));

function expectPatch(original, patched) {
  expect(add(original)).to.equal(patched);
  expect(toAdd(patched), 'the second time').to.deep.equal([]);
  expect(remove(patched), 'removed again').to.equal(original);
}

/** Makes one change to the sketch, before and after patching. */
const expectUnaffectedBy = (change) => expectPatch(change(SKETCH), change(PATCHED));

function problemOf(work) {
  try {
    work();
  } catch ({ code, facts }) {
    return [code, ...Object.values(facts)].join(' ');
  }
}

describe('RdLink’s three lines in a sketch', () => {
  it('go into the firmware of either display', () => {
    expectPatch(SKETCH, PATCHED);
    expectUnaffectedBy(forPico);
    expect(add(forPico(SKETCH))).to.include(firmware.PICO_BEGIN);
    expect(new Sketch(SKETCH).stock.model).to.equal('rd56c');
    expect(new Sketch(forPico(SKETCH)).stock.model).to.equal('rd56m');
    expect(new Sketch('// my_ESP\nvoid setup() {}').stock).to.equal(undefined);
  });

  const STYLES = {
    'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
    'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
    'no last line end': (text) => text.trimEnd(),
    tabs: (text) => text.replaceAll('  ', '\t'),
    'braces on their own lines': (text) => text.replaceAll('() {\n', ' (void)\n{\n'),
    'a comment before the brace': (text) => text.replace('loop() {', 'loop() // {\n{'),
    'a long comment after the brace': (text) => text.replace('loop() {', 'loop() { /* a\n b */'),
    'a continued comment': (text) => text.replace('setup() {', 'setup() { // a \\\n b'),
    'renamed objects': (text) => text.replaceAll('wi56', 'web').replaceAll('myBMP', 'painter'),
    'a list of variables': (text) => text.replace('int last', 'static unsigned long a = 1, last'),
    'prototypes and a second core': (text) => `void setup();\nvoid setup1() {}\n${text}`,
    'a class with a loop': (text) => `${text}struct Fan { void loop() { spin('{'); } };\n`,
    'old code in comments': (text) => `/* void setup() {\n${BEGIN} */\n// ${INCLUDE}\n${text}`,
    'old code under #if 0': (text) => `#if 0\nvoid loop() {\n${POLL} it's\n#endif\n${text}`,
    'code in strings': (text) => `auto a = "\\" void loop() {", b = R"x(\n)" {)x";\n${text}`,
    'a macro with a brace': (text) => `#define OPEN \\\n  {\nint big = 1'000, c = '}';\n${text}`,
    'a brace on each side of #if': (text) =>
      `void f() {\n#ifdef A\nif (a) {\n#else\nif (b) {\n#endif\n}\n}\n${text}`,
    'includes that may not apply': (text) =>
      `${text.replace('\nmy_ESP my', '\n#ifdef OTA\n#include <Ota.h>\n#endif\nmy_ESP my')}#include "z.h"\n`,
  };
  for (const [style, change] of Object.entries(STYLES)) {
    it(`cope with ${style}`, () => expectUnaffectedBy(change));
  }

  it('share a line with code that follows the brace', () => {
    expectPatch(
      `${OBJECTS}void setup(){}\nvoid loop() { ${DRAW} }`,
      `${INCLUDE}\n${OBJECTS}void setup(){ ${BEGIN}}\nvoid loop() { ${POLL} ${DRAW} }`,
    );
  });

  it('come out again whatever is mixed in', () => {
    const extra = fc.constantFrom('', '\n', '\r\n', '\t', ' ', '/* } */', '// {\n', '/*\n*/');
    const gaps = fc.array(fc.array(extra, { maxLength: 3 }), { minLength: 12, maxLength: 12 });
    const parts = [HEAD, OBJECTS, 'void ', 'setup()', '{', 'go();', '}', 'void loop()', '{', DRAW];
    const roundTrip = (between) => {
      const text = [...parts, '}'].map((part, at) => part + between[at].join('')).join('');
      const patched = add(text);
      const code = new Sketch(patched).outline.code.replace(/\s/g, '');
      expect(code).to.include('setup(){RdLink.begin(').and.include('loop(){RdLink.poll();');
      expect(remove(patched)).to.equal(text);
    };
    fc.assert(fc.property(gaps, roundTrip), { seed: 1, numRuns: 200 });
  });

  it('replace the three-argument line, and fill in what is missing', () => {
    const older = PATCHED.replace(BEGIN, 'RdLink.begin( wi56,myESP,\n myBMP ); // USB');
    expect(add(older)).to.equal(PATCHED.replace(BEGIN, `${BEGIN} // USB`));
    expect(add(PATCHED.replace(`  ${POLL}\n`, ''))).to.equal(PATCHED);
    expect(remove(older)).to.equal(SKETCH.replace('  start', '  // USB\n  start'));
  });

  it('leave the drawing to a sketch that does not test its timer', () => {
    const { untimed, BEGIN_WITHOUT_PLAYER } = firmware;
    const patched = untimed(PATCHED).replace(BEGIN, BEGIN_WITHOUT_PLAYER);
    expectPatch(untimed(SKETCH), patched);
    expect(add(untimed(PATCHED)), 'with five arguments, both would draw').to.equal(patched);
  });

  it('keep a timer that the owner has renamed, or tests in another way', () => {
    expect(toAdd(PATCHED.replaceAll('lastUpdate', 'lastFrame'))).to.deep.equal([]);
    expect(toAdd(PATCHED.replace('- lastUpdate > 100', '> 100 + lastUpdate'))).to.deep.equal([]);
  });

  it('are left to the owner where the sketch is unclear', () => {
    const refusal = (from, to, text = SKETCH) => problemOf(() => add(text.replace(from, to)));
    const either = '#ifdef A\nvoid loop() {}\n#else\n$&\n#endif';
    expect(refusal(/void loop[^]*/, either)).to.equal('rdlink/unclear-function loop');
    expect(refusal('void setup', 'void begin')).to.equal('rdlink/unclear-function setup');
    expect(refusal('start();', 'if (a) {')).to.equal('rdlink/unclear-function setup');
    expect(refusal('my_BMP myBMP', 'my_BMP* myBMP')).to.equal('rdlink/unclear-variable myBMP');
    expect(refusal('RD_40 RD40;', 'RD_40 a;RD_40 b;')).to.equal('rdlink/unclear-variable RD40');
    expect(refusal(BEGIN, 'RdLink.begin(mine);', PATCHED)).to.equal('rdlink/own-use src/main.cpp');
    expect(problemOf(() => remove(PATCHED.replace(POLL, `if (usb) ${POLL}`)))).to.match(/own-use/);
  });

  it('are shown with the lines that lead up to them', () => {
    const text = SKETCH.replace('loop() {', 'loop()\n{').replace('{\n  start();\n', '{ start(); ');
    expect(toAdd(text).map((edit) => hunkOf(text, edit))).to.deep.equal([
      { context: ['#include "my_ESP.h"'], removed: [], added: [INCLUDE] },
      {
        context: [],
        removed: ['void setup() { start(); }'],
        added: [`void setup() { ${BEGIN} start(); }`],
      },
      { context: ['void loop()', '{'], removed: [], added: [`  ${POLL}`] },
    ]);
  });

  const ENCODINGS = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  };
  for (const [encoding, encode] of Object.entries(ENCODINGS)) {
    it(`keep a file in ${encoding}`, () => {
      const file = new SourceFile(encode(SKETCH));
      expect(Buffer.from(file.with(add(file.text)))).to.deep.equal(encode(PATCHED));
      expect(file.readable(file.text)).to.equal(SKETCH);
    });
  }
});
