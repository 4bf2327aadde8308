import { describeFileCount } from '../file-count.ts';
import type { Wording } from '../wording.ts';

export const TRANSFER_PROBLEMS: Wording<'transfer'> = {
  'transfer/stopped': ({ files, cause }, explain) => {
    const { message, advice } = explain(cause);
    return { message: `${message} ${describeFileCount(files)}`, advice };
  },
};
