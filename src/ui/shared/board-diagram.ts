import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';

/** By the id of its mark in `public/board.svg`. */
const DESCRIPTIONS = {
  'esp-socket': () =>
    msg('The board, LEDs up and sockets towards you. The socket marked ESP is the left one.'),
  'esp-reset': () =>
    msg('The board. The ESP32’s reset button is beyond the LEDs, next to the card slot.'),
  'esp-buttons': () =>
    msg(
      'The board. The ESP32’s buttons are beyond the LEDs: reset on the left, boot on the right.',
    ),
  'led-chip': () =>
    msg('The board. The LED chip has the socket marked RP, and the boot button near the sockets.'),
  screws: () => msg('The board. Its two screws are in the middle, on either side of the LEDs.'),
};

/** The RD56c's board, with one part marked. It belongs beside any text that names that part. */
export function boardDiagram(part: keyof typeof DESCRIPTIONS): TemplateResult {
  return html`<img class="board" src="board.svg#${part}" alt=${DESCRIPTIONS[part]()} />`;
}
