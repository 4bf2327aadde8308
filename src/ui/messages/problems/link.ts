import { msg, str } from '@lit/localize';
import { rd56c } from '../../../displays/profiles/rd56c.ts';
import { Status } from '../../../link/protocol/codes.ts';
import { boardDiagram } from '../../shared/board-diagram.ts';
import { formatNumber } from '../format.ts';
import { overWifi } from '../over-wifi.ts';
import type { Wording } from '../wording.ts';

const checkTheLine = () =>
  overWifi.value
    ? msg('Check its power supply and its Wi-Fi reception, then try again.')
    : msg('Check its power supply and the USB cable, then try again.');

export const LINK_PROBLEMS: Wording<'link'> = {
  'link/interrupted': () => ({
    message: overWifi.value
      ? msg('The connection dropped before the display had answered.')
      : msg('The display was unplugged or restarted before it had answered.'),
    advice: msg('Once it is back, look whether the change was made, and try again if not.'),
  }),
  'link/silent': () => ({
    message: msg('The display has stopped answering.'),
    advice: checkTheLine(),
  }),
  'link/gone': () => ({
    message: msg('The display did not come back.'),
    advice: checkTheLine(),
  }),
  'link/unsteady': () => ({
    message: msg('The display keeps restarting or dropping the connection.'),
    advice: overWifi.value
      ? checkTheLine()
      : msg('Check its power supply, its SD card and the USB cable, then try again.'),
  }),
  'link/closed': () => ({
    message: msg('The display is no longer connected.'),
    advice: msg('Connect it, then try again.'),
  }),
  'link/noisy': () => ({
    message: msg('Too much is getting lost on the way to the display.'),
    advice: overWifi.value
      ? msg('Move the display or this device nearer to the router, then try again.')
      : msg(
          'Use another USB cable or another port of the computer, without a hub, then try again.',
        ),
  }),
  'link/port-unsupported': () => ({
    message: msg('This browser cannot reach a display over USB.'),
    advice: msg(
      'Use Chrome, Edge or a recent Firefox on a computer, or Chrome on Android, at an https or localhost address. Or put the display’s SD card in a reader.',
    ),
  }),
  'link/port-blocked': () => ({
    message: msg('The browser did not let this page ask for a USB device.'),
    advice: msg('Allow serial ports and USB devices in this site’s settings, then try again.'),
  }),
  'link/port-not-chosen': () => ({
    message: msg('No display was chosen.'),
    advice: msg(
      str`If yours was not listed, use a cable that carries data, not only power, and on the ${rd56c.name} the socket marked ESP. On Linux, add your user to the “dialout” group and sign in again.`,
    ),
    diagram: boardDiagram('esp-socket'),
  }),
  'link/port-busy': () => ({
    message: msg('The display’s port is busy, or may not be opened.'),
    advice: msg(
      'Close whatever else is using it, such as another tab or the serial monitor of Arduino or PlatformIO, then try again. On Linux, your user must be in the “dialout” group.',
    ),
  }),
  'link/port-claimed': () => ({
    message: msg('The system or another app is holding the display’s USB port.'),
    advice: msg(
      'Close other apps that use USB, plug the cable in again, and retry. Some phones never let go of it: use a computer, or put the SD card in a reader.',
    ),
  }),
  'link/network-unsupported': () => ({
    message: msg('This browser does not let an https page reach the display.'),
    advice: msg(
      'Use a recent Chrome or Edge on a computer or on Android, with the address that the disc shows. In other browsers, run RD Studio on your own computer, at localhost.',
    ),
  }),
  'link/network-unreachable': () => ({
    message: msg('The display did not answer over Wi-Fi.'),
    advice: msg(
      'Check that it is on, still paired, and on the same network as this device. If the browser asks about your local network, allow it.',
    ),
  }),
  'link/network-wrong-key': () => ({
    message: msg('The display’s key has been replaced since this browser was paired.'),
    advice: msg('Pair this browser again, over USB or with a new pairing link.'),
  }),
  'link/network-busy': () => ({
    message: msg('The display is busy with another browser or tab.'),
    advice: msg('It takes one at a time. Press “Disconnect” there, or close it, then try again.'),
  }),
  'link/network-cable': () => ({
    message: msg('The display is being used over USB, which comes first.'),
    advice: msg(
      'Press “Disconnect” on that computer, or close its serial monitor, then try again.',
    ),
  }),
  'link/needs-cable': () => ({
    message: msg('Changing the network or the pairing needs USB.'),
    advice: msg('Over Wi-Fi, a mistake would shut you out.'),
  }),
  'link/key-not-stored': () => ({
    message: msg('The display could not store the change of its key.'),
    advice: msg('Restart the display, then try again.'),
  }),
  'link/malformed': () => ({
    message: msg('The display gave an answer that RD Studio does not understand.'),
    advice: msg('Update RdLink in the display’s firmware, then try again.'),
  }),
  'link/refused': ({ status }) => ({
    message:
      status === Status.unknown
        ? msg('The display’s firmware does not know this command.')
        : msg(str`The display refused the request (status ${status}).`),
    advice: msg('Try again. If it keeps happening, update RdLink in the display’s firmware.'),
  }),
  'link/file-changed': ({ path }) => ({
    message: msg(str`“${path}” changed while it was being read.`),
    advice: msg('Try again.'),
  }),
  'link/scan-failed': () => ({
    message: msg('The display could not look for networks.'),
    advice: msg('It may be busy joining one. Try again in a moment, or type the name.'),
  }),
  'link/impossible-credentials': ({ nameBytes, passwordBytes }) => ({
    message: msg('Wi-Fi does not allow this network name or password.'),
    advice: msg(str`A name has 1 to ${nameBytes} bytes, and a password at most ${passwordBytes}.`),
  }),
  'link/out-of-range': ({ setting, value, max }) => ({
    message:
      setting === 'mode'
        ? msg(str`${formatNumber(value)} is not a mode.`)
        : msg(str`${formatNumber(value)} is not a brightness.`),
    advice: msg(str`Choose a whole number from 0 to ${max}.`),
  }),
  'link/not-saved': ({ setting, full }) => ({
    message:
      setting === 'mode'
        ? msg('The mode has changed, but could not be saved, so it lasts only until a restart.')
        : msg(
            'The brightness has changed, but could not be saved, so it lasts only until a restart.',
          ),
    advice: full
      ? msg('The card is full: delete some files.')
      : msg('Check that the card sits firmly.'),
  }),
};
