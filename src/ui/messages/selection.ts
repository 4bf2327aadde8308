import { msg, str } from '@lit/localize';
import { RD56_MODES, type Selection } from '../../displays/modes.ts';
import type { Overruling, ShownPicture } from '../../settings/pictures/show-picture.ts';

/** A label that stands alone. Sentences about a selection are each written out. */
export function selectionLabel(selection: Selection): string {
  return {
    image: msg('Image'),
    logo: msg('Logo'),
    clockFace: msg('Clock face'),
  }[selection];
}

/** What to tell the owner after sending a picture and showing it. */
export function describeShownPicture({ path, selection, mode, overruledBy }: ShownPicture): string {
  const sentences = [
    {
      image: msg(str`Sent to ${path} and selected as the image.`),
      logo: msg(str`Sent to ${path} and selected as the logo.`),
      clockFace: msg(str`Sent to ${path} and selected as the clock face.`),
    }[selection],
  ];
  const modeName = mode === undefined ? undefined : RD56_MODES[mode]?.name;
  if (modeName) sentences.push(msg(str`The display is now in ${modeName} mode.`));
  if (overruledBy) sentences.push(describeOverruling(overruledBy));
  return sentences.join(' ');
}

export function describeOverruling(by: Overruling): string {
  return by === 'playlist'
    ? msg(
        'The playlist will take the screen back, at the latest after a restart, unless you switch it off under “Playlist and hours”.',
      )
    : msg('Hours with a screen of their own will take the screen back while they last.');
}
