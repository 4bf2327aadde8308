import { msg } from '@lit/localize';
import type { TemplateResult } from 'lit';
import { displayFor } from '../../../displays/registry.ts';
import { isSlideshow, type Slideshow } from '../../../library/library-picture.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import { bindSetting } from './adjustments.ts';
import { select } from './fields.ts';

interface Choice {
  field: TemplateResult;
  hint: string;
}

/** The one setting that is never folded away: a picture's style, or a slideshow's transition. */
export function mainChoice(edit: PictureEdit): Choice {
  const { source } = edit.picture;
  return isSlideshow(source) ? transitionChoice(edit, source) : styleChoice(edit);
}

function styleChoice(edit: PictureEdit): Choice {
  const choices = {
    photo: msg('Photo'),
    graphic: msg('Graphic'),
    flat: msg('Flat', { id: 'style-flat' }),
    classic: msg('Classic'),
  };
  const hints = {
    photo: msg('True tones, dithered for smooth shades.'),
    graphic: msg('True tones without dithering, for flat artwork.'),
    flat: msg('Even colours, dithered only where this display lacks them.'),
    classic: msg('The levels of the display’s original converter.'),
  };
  const format = edit.live.state.value.info?.format.toLowerCase() ?? '';
  const { formats } = displayFor(edit.recipe.display.id);
  const isExact = formats.some(({ extension }) => extension === `.${format}`);
  return {
    field: select({ ...bindSetting(edit, 'style', msg('Style')), choices }),
    hint: isExact
      ? msg('This file stays exact, whatever the style, until you move or recolour it.')
      : hints[edit.picture.settings.style],
  };
}

function transitionChoice(edit: PictureEdit, { transition }: Slideshow): Choice {
  const field = select({
    label: msg('Transition'),
    value: transition,
    choices: { fade: msg('Fade'), cut: msg('Cut', { id: 'transition-cut' }) },
    change: (next) => edit.changeSlideshow((before) => ({ ...before, transition: next })),
  });
  const hints = {
    fade: msg('The last half second of each slide fades into the next.'),
    cut: msg('Each slide gives way to the next at once.'),
  };
  return { field, hint: hints[transition] };
}
