import { msg, str } from '@lit/localize';
import { formatDuration, formatNumber } from '../format.ts';
import type { Wording } from '../wording.ts';

const saveInAnotherFormat = () => msg('Save it as MP4 (H.264), WebM or GIF, then add that.');

export const VIDEO_PROBLEMS: Wording<'video'> = {
  'video/unsupported-codec': ({ codec }) => ({
    message: msg(str`This video is in the ${codec} format, which this browser cannot play.`),
    advice: codec.startsWith('HEVC')
      ? msg(
          'Save it as MP4 (H.264), or try another browser. An iPhone records H.264 once you choose Settings › Camera › Formats › Most Compatible.',
        )
      : saveInAnotherFormat(),
  }),
  'video/unsupported-container': ({ container, codec }) => ({
    message: codec
      ? msg(str`This video is ${codec} in the ${container} format, which this browser cannot play.`)
      : msg(str`This video is in the ${container} format, which this browser cannot play.`),
    advice: saveInAnotherFormat(),
  }),
  'video/no-picture': () => ({
    message: msg('This file has sound, but no picture.'),
    advice: msg('Add a video, an animation or a picture.'),
  }),
  'video/damaged': () => ({
    message: msg('This video is damaged or incomplete.'),
    advice: msg('Download or save it again, then add the new copy.'),
  }),
  'video/too-long': ({ seconds, limitSeconds }) => {
    const [length, minutes] = [formatDuration(seconds), formatNumber(limitSeconds / 60)];
    return {
      message: msg(str`This video lasts ${length}, and the limit is ${minutes} minutes.`),
      advice: msg('Save the part that you want as a shorter clip, then add that.'),
    };
  },
  'video/stalled': () => ({
    message: msg('The video stopped loading.'),
    advice: msg('Keep this tab in front, and try again.'),
  }),
};
