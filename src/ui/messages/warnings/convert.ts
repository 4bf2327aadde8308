import { msg, str } from '@lit/localize';
import { plural } from '../format.ts';
import type { WarningWording } from '../wording.ts';

export const CONVERT_WARNINGS: WarningWording<'convert'> = {
  'convert/cut-short': ({ frames }) =>
    plural(frames, (count) => ({
      one: msg(str`The file is damaged or cut short, so only ${count} frame of it can be used.`),
      other: msg(str`The file is damaged or cut short, so only ${count} frames of it can be used.`),
    })),
  'convert/missing-pixels': () => msg('Part of the picture is missing from the file.'),
  'convert/repaired': () =>
    msg('The display could not have shown this file properly, so it has been repaired.'),
  'convert/first-frame-only': () =>
    msg(
      'This browser reads only the first frame of an animated PNG, WebP or AVIF. Save the animation as a GIF, or open it in Chrome, Edge or Firefox.',
    ),
  'convert/svg-html-left-out': () =>
    msg('Parts of this drawing are HTML, and are left out. A PNG would keep them.'),
  'convert/svg-linked-pictures': () =>
    msg(
      'This drawing links to pictures that are not in the file, so they are missing. Add those pictures themselves, or export the drawing with them embedded.',
    ),
  'convert/svg-animated': () =>
    msg(
      'This SVG is animated, but only a still can be taken from it. To keep the motion, export it as a GIF or a video.',
    ),
  'convert/lost-in-background': () =>
    msg(
      'Most of this picture has the colour of the background. To see it, change “Black parts” or “Background” under “Colour”.',
    ),
  'convert/black': ({ cause }) =>
    ({
      blank: msg('The result is black, because the picture is empty.'),
      'dark-source': msg(
        'The result is black, because the picture itself is black or nearly so. Try “Exposure” or “Invert” under “Colour”.',
      ),
      framing: msg(
        'The result is black, because nothing lit is in view. Change the framing under “Position”.',
      ),
      tones: msg(
        'The result is black, because the colours are too dark for these LEDs. Choose the style “Photo”, or raise “Exposure” under “Colour”.',
      ),
    })[cause],
  'convert/still': ({ cause }) =>
    ({
      display: msg('This display shows only stills, so one frame of the animation is used.'),
      trimmed: msg(
        'The result is still, because the frames that are kept do not move. Keep more of them under “Timing”.',
      ),
      'too-fast': msg(
        'The result is still, because the motion is too fast for the display. Choose “Every frame” or a lower speed under “Timing”.',
      ),
      unseen: msg(
        'The result is still, because what moves is out of view, or too faint for the LEDs. Change the framing or the colours.',
      ),
    })[cause],
};
