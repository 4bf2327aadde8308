// The page's half of real-folder-card.js. Bytes travel as strings of one character each.

import { exactCard } from '../../../src/card/exact/exact-card.ts';
import { FolderCard } from '../../../src/card/folder/folder-card.ts';
import { toProblemData } from '../../../src/support/problem.ts';

export async function openCard() {
  const card = exactCard(new FolderCard(await window.showDirectoryPicker()));
  const running = new Map();

  return async function receive(json) {
    const { abort, id, method, args, options } = JSON.parse(json);
    if (abort) return running.get(abort)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    const progress = [];
    const job = { signal: controller.signal, onProgress: (...report) => progress.push(report) };
    if (method === 'write') args[1] = Uint8Array.from(args[1], (each) => each.charCodeAt(0));
    try {
      const result = await card[method](...args, { ...options, ...job });
      const value = method === 'read' ? Array.from(result, asCharacter).join('') : result;
      return JSON.stringify({ value, progress });
    } catch (error) {
      return JSON.stringify({ problem: { ...toProblemData(error), kind: error.kind }, progress });
    } finally {
      running.delete(id);
    }
  };
}

function asCharacter(byte) {
  return String.fromCharCode(byte);
}
