import { msg, str } from '@lit/localize';
import type { Summary } from '../../../recovery/card/check-card.ts';
import { plural, sentences } from '../../messages/format.ts';

export function wordSummary(summary: Summary): string {
  const { faults, questions, isIncomplete } = summary;
  if (!isIncomplete && faults + questions === 0) return msg('No problems found.');
  return sentences(
    faults + questions > 0 && wordCounts(summary),
    isIncomplete && msg('Some files may be hidden from RD Studio, so the check is not complete.'),
  );
}

function wordCounts({ faults, questions }: Summary): string {
  if (questions === 0) {
    return plural(faults, (count) => ({
      one: msg(str`Found ${count} problem.`),
      other: msg(str`Found ${count} problems.`),
    }));
  }
  if (faults === 0) {
    return plural(questions, (count) => ({
      one: msg(str`Found ${count} question.`),
      other: msg(str`Found ${count} questions.`),
    }));
  }
  return plural(faults, (problems) => ({
    one: plural(questions, (count) => ({
      one: msg(str`Found ${problems} problem and ${count} question.`),
      other: msg(str`Found ${problems} problem and ${count} questions.`),
    })),
    other: plural(questions, (count) => ({
      one: msg(str`Found ${problems} problems and ${count} question.`),
      other: msg(str`Found ${problems} problems and ${count} questions.`),
    })),
  }));
}
