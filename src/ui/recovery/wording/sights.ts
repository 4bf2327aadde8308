import { msg } from '@lit/localize';
import { html } from 'lit';
import { boardDiagram } from '../../shared/board-diagram.ts';

/** Something that only the owner can see, and its cure. */
export interface Sight {
  seen: string;
  cure: string;
  /** A diagram or a control that goes with the cure. */
  aid?: unknown;
  /** The cure is one for a display on the cable. */
  needsUsb?: boolean;
}

/** What builders report from a first spin. `hasLedChip` is true of the RD56c alone. */
export function sights(hasLedChip: boolean): Sight[] {
  const anyDisplay: Sight[] = [
    {
      seen: msg('The same as the preview'),
      cure: msg('All is well. Choose your picture again on the Display screen.'),
    },
    {
      seen: msg('The letters are mirrored'),
      cure: msg(
        'The motor turns the wrong way. Switch the power supply off, and swap the motor’s two wires.',
      ),
    },
    {
      seen: msg('The lines are uneven'),
      cure: msg(
        'The board is off centre. Switch off, loosen its two screws, shift it a little, and tighten them.',
      ),
      aid: hasLedChip ? boardDiagram('screws') : undefined,
    },
    {
      seen: msg('The picture rocks'),
      cure: msg(
        'It probably spins too fast. Turn the speed knob down until the picture stands still.',
      ),
    },
    {
      seen: msg('A ring is dark, or lacks a colour'),
      cure: msg(
        'Each ring is drawn by one LED. Switch off, and check the solder joints of the LED at that distance from the middle.',
      ),
    },
    {
      seen: msg('Only an address'),
      cure: msg(
        'Stock firmware always starts there. Open that address in a browser, and choose “Image”.',
      ),
    },
    {
      seen: msg('No web page at that address'),
      cure: msg(
        'Your device must be in the network that the disc names. If it is, the card lacks the contents of the firmware’s “data” folder: open the card here, and RD Studio offers to copy the pages.',
      ),
      aid: html`<rd-web-pages-offer></rd-web-pages-offer>`,
    },
  ];
  return hasLedChip ? [...anyDisplay, ...ledChipSights()] : anyDisplay;
}

function ledChipSights(): Sight[] {
  return [
    {
      seen: msg('A red, green and blue pattern that stays'),
      cure: msg(
        'The LED chip works, but gets nothing from the ESP32. Stop the motor, and upload the ESP32’s firmware through the socket marked ESP. If it has that, connect over USB to hear its log.',
      ),
      aid: boardDiagram('esp-socket'),
      needsUsb: true,
    },
    {
      seen: msg('A scrambled or glaring disc'),
      cure: msg('Switch the power supply off at once, then on again.'),
    },
    {
      seen: msg('The computer does not see the LED chip'),
      cure: msg(
        'Its socket is marked RP. Hold the boot button near the sockets while you switch the power supply on. If that fails, check the socket’s solder joints.',
      ),
      aid: boardDiagram('led-chip'),
      needsUsb: true,
    },
  ];
}
