import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { Suggestion } from '../../../convert/suggestion.ts';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';
import {
  acceptedOffer,
  offeredValues,
  chosenValues,
  hasChoicesInForce,
  openOffers,
  plainValues,
} from '../../../library/editing/suggestions.ts';
import { describeChoices, describeOffer } from '../../messages/suggestion.ts';
import { offer } from '../notices.ts';

/** What was chosen for the picture when it was added, and what else is one press away. */
export function suggestionNotices(edit: PictureEdit): TemplateResult | typeof nothing {
  const { suggestion } = edit.picture;
  if (!suggestion) return nothing;
  return html`<div role="status" class="live stack tight suggestions">
    ${linesFor(edit, suggestion)}
  </div>`;
}

function linesFor(edit: PictureEdit, suggestion: Suggestion): TemplateResult[] {
  const accepted = acceptedOffer(edit.picture);
  if (accepted) {
    const text = describeOffer(accepted.code).accepted;
    return [offer(text, msg('Take back'), () => edit.adjust(accepted.reversal))];
  }
  const offers = openOffers(edit.picture).map((each) => {
    const { text, button } = describeOffer(each.code);
    return offer(text, button, () => edit.adjust(offeredValues(each, suggestion)));
  });
  return suggestion.choices.length > 0 ? [choicesLine(edit, suggestion), ...offers] : offers;
}

/** One button goes both ways, so that pressing it keeps the focus. */
function choicesLine(edit: PictureEdit, suggestion: Suggestion): TemplateResult {
  return hasChoicesInForce(edit.picture)
    ? offer(describeChoices(suggestion.choices), msg('Take back'), () =>
        edit.adjust(plainValues(edit.picture)),
      )
    : offer(msg('Nothing is chosen automatically.'), msg('Choose for me'), () =>
        edit.adjust(chosenValues(suggestion)),
      );
}
