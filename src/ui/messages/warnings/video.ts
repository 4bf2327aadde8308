import { msg, str } from '@lit/localize';
import { formatDuration } from '../format.ts';
import type { WarningWording } from '../wording.ts';

export const VIDEO_WARNINGS: WarningWording<'video'> = {
  'video/cut-short': ({ seconds }) =>
    msg(str`The video is cut short, so only its first ${formatDuration(seconds)} can be used.`),
  'video/damaged-frames': () =>
    msg('Part of the video is damaged. The last good frame is shown in its place.'),
};
