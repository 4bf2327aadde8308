import { Problem } from '../../support/problem.ts';
import { sniff } from '../decode/sniff.ts';
import { completeText, type Source } from '../source.ts';
import type { Input } from '../worker/service.ts';
import { drawSvg } from './svg.ts';

/** Does what only the page can do before a worker takes over. `closed` frees what it holds. */
export async function prepareInput(source: Source, closed: AbortSignal): Promise<Input> {
  if (!(source instanceof Blob)) return { text: completeText(source) };
  const format = await sniff(source).catch((cause: unknown) => {
    throw new Problem('convert/unreadable', {}, { cause });
  });
  return format === 'SVG' ? { drawing: await drawSvg(source, closed) } : { file: source, format };
}
