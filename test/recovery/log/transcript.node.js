import { note, recognise } from '../../../src/recovery/log/log-line.ts';
import { MAX_ROWS, withLine } from '../../../src/recovery/log/transcript.ts';
import { expect } from '../../support/expect.js';
import { lines, ticks } from '../stock-logs.js';

const rowsOf = (log) => log.trim().split(/\r?\n/).map(recognise).reduce(withLine, []);
const summary = (rows) => rows.map(({ text, times }) => `${times} ${text}`);

describe('the transcript', () => {
  it('folds a cycle of lines, and the clock to its latest tick', () => {
    const each = lines('generate Weather...', 'filePath: a', 'filePath2: b').repeat(10);
    expect(summary(rowsOf(ticks(50, { each })))).to.deep.equal([
      '50 9:5:49   18.12.2026',
      '500 generate Weather...',
      '500 filePath: a',
      '500 filePath2: b',
    ]);
  });

  it('does not fold across a gap', () => {
    const rows = [recognise('a'), note('port-closed'), recognise('a')].reduce(withLine, []);
    expect(summary(rows)).to.deep.equal(['1 a', '1 port-closed', '1 a']);
  });

  it('keeps the newest rows, and cuts long ones', () => {
    const texts = Array.from({ length: 3 * MAX_ROWS }, (_, index) => `${index} ${'x'.repeat(900)}`);
    const rows = rowsOf(lines(...texts));
    expect(rows).to.have.length(MAX_ROWS);
    expect(rows.at(-1).text).to.equal(texts.at(-1).slice(0, 300));
  });
});
