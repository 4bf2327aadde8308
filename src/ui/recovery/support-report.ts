import { msg, str } from '@lit/localize';
import type { Capture } from '../../recovery/log-watch.ts';
import { symptomsOf } from '../../recovery/log/symptoms.ts';
import type { LogRow } from '../../recovery/log/transcript.ts';
import type { Verdict } from '../../recovery/log/verdict.ts';
import { verdictHeading } from '../messages/verdict-heading.ts';
import { wordNote, wordSymptom } from './wording/log.ts';

/** Plain text to send to whoever helps. A capture holds no secrets, so neither does this. */
export function supportReport(capture: Capture, verdict: Verdict | undefined, now: Date): string {
  const { usb, rows, evidence } = capture;
  const titles = symptomsOf(evidence, verdict?.model).map((each) => wordSymptom(each).title);
  const heading = verdict && verdictHeading(verdict);
  return [
    msg('RD Studio support report'),
    msg(str`Saved: ${now.toISOString()}`),
    msg(str`USB ids: ${hex(usb.vendorId)}:${hex(usb.productId)}`),
    ...(heading ? [msg(str`On the cable: ${heading}`)] : []),
    ...titles.map((title) => msg(str`Found: ${title}`)),
    '',
    msg('Log, with passwords and keys left out:'),
    ...rows.map(describeRow),
    '',
  ].join('\n');
}

function hex(id: number | undefined): string {
  return id?.toString(16).padStart(4, '0') ?? '????';
}

function describeRow(row: LogRow): string {
  if (row.kind === 'note') return `[${wordNote(row)}]`;
  return row.times > 1 ? `${row.text}  [×${row.times}]` : row.text;
}
