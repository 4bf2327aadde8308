import { msg, str } from '@lit/localize';
import { formatNumber, formatOverLimit } from '../format.ts';
import type { Wording } from '../wording.ts';

const saveSmaller = () => msg('Save a smaller copy, then add that.');
const saveAsUsual = () => msg('Save it as a JPEG or PNG, then add that.');

export const CONVERT_PROBLEMS: Wording<'convert'> = {
  'convert/unreadable': () => ({
    message: msg('This file cannot be read.'),
    advice: msg('If it has been moved or changed, add it again.'),
  }),
  'convert/empty': () => ({
    message: msg('This file is empty.'),
    advice: msg('Download or save it again.'),
  }),
  'convert/not-a-picture': () => ({
    message: msg('This file is not a picture, an animation or a video.'),
    advice: msg('Add a GIF, PNG, JPEG, HEIC, WebP, AVIF, TIFF, BMP, SVG, MP4, WebM or .rdc file.'),
  }),
  'convert/damaged': ({ format }) => ({
    message: msg(str`This ${format} file is damaged or incomplete.`),
    advice: msg('Download or save it again, then add the new copy.'),
  }),
  'convert/unsupported': ({ format }) => ({
    message: msg(str`This is a picture in ${format} format, which this browser cannot read.`),
    advice: saveAsUsual(),
  }),
  'convert/tiff-variant': ({ kind }) => ({
    message: msg(str`RD Studio cannot read this kind of TIFF file: ${kind}.`),
    advice: saveAsUsual(),
  }),
  'convert/lottie': () => ({
    message: msg(
      'This is a Lottie animation, such as a Telegram sticker, which RD Studio cannot play.',
    ),
    advice: msg('Export it as a GIF or a video, then add that.'),
  }),
  'convert/svg-undrawable': () => ({
    message: msg('This browser cannot draw this SVG file.'),
    advice: msg('Export it again from its editor, as SVG or PNG, then add that.'),
  }),
  'convert/newer-frames': () => ({
    message: msg('These frames were joined by a newer RD Studio.'),
    advice: msg('Reload the page while online, and accept the update.'),
  }),
  'convert/frame-not-a-still': ({ number }) => ({
    message: msg(
      str`Frame ${formatNumber(number)} is not a picture that can be part of an animation.`,
    ),
    advice: msg('Save the frames as PNG or JPEG, then add those.'),
  }),
  'convert/decoder-not-loaded': ({ format }) => ({
    message: msg(str`The part of RD Studio that reads ${format} could not be loaded.`),
    advice: msg('Reload the page while online, and try again.'),
  }),
  'convert/file-too-large': ({ bytes, limit }) => {
    const [size, most] = formatOverLimit(bytes, limit);
    return {
      message: msg(str`This file is ${size}, and the limit is ${most}.`),
      advice: saveSmaller(),
    };
  },
  'convert/too-many-pixels': ({ width, height, limit }) => ({
    message: msg(
      str`This picture is ${width} × ${height} pixels, and the limit is ${formatNumber(limit / 1e6)} megapixels.`,
    ),
    advice: saveSmaller(),
  }),
  'convert/too-many-frames': ({ limit }) => ({
    message: msg(str`This animation is over the limit of ${formatNumber(limit)} frames.`),
    advice: msg('Save a shorter part of it, then add that.'),
  }),
  'convert/result-too-long': ({ frames, limit }) => ({
    message: msg(
      str`This would make ${formatNumber(frames)} frames, and the limit is ${formatNumber(limit)}.`,
    ),
    advice: msg('Trim the animation, speed it up, or change its timing.'),
  }),
  'convert/text-too-long': ({ limit }) => ({
    message: msg(str`The text is over the limit of ${formatNumber(limit)} characters.`),
    advice: msg('Shorten it, or make two pictures of it.'),
  }),
  'convert/worker-failed': () => ({
    message: msg('The converter could not start.'),
    advice: msg('Reload the page and try again.'),
  }),
  'convert/worker-stalled': () => ({
    message: msg('The conversion stopped responding.'),
    advice: msg('Try a smaller picture.'),
  }),
};
