import { transfer } from 'comlink';
import { Problem, toProblemData } from '../../support/problem.ts';
import type { GrabFrame } from '../decode/page-clip.ts';
import { sniff } from '../decode/sniff.ts';
import { completeText, type Source } from '../source.ts';
import type { Input } from '../worker/service.ts';
import { drawSvg } from './svg.ts';
import { openVideo } from './video.ts';

/** Does what only the page can do before a worker takes over. `closed` frees what it holds. */
export async function prepareInput(
  source: Source,
  closed: AbortSignal,
): Promise<{ input: Input; grab?: GrabFrame }> {
  if (!(source instanceof Blob)) return { input: { text: completeText(source) } };
  const format = await sniff(source).catch((cause: unknown) => {
    throw new Problem('convert/unreadable', {}, { cause });
  });
  if (format === 'SVG') return { input: { drawing: await drawSvg(source, closed) } };
  if (format !== 'video') return { input: { file: source, format } };

  const { grab, ...onPage } = await openVideo(source, closed);
  return { input: { onPage }, grab: forWorker(grab) };
}

function forWorker(grab: GrabFrame): GrabFrame {
  return async (index) => {
    try {
      const image = await grab(index);
      return transfer(image, [image]);
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- an Error would lose its code on the way
      throw toProblemData(error);
    }
  };
}
