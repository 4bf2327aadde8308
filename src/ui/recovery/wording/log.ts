import { msg, str } from '@lit/localize';
import type { Guidance } from '../../../recovery/log/guidance.ts';
import type { LogLine, Note, StockModel } from '../../../recovery/log/log-line.ts';
import type { Symptom } from '../../../recovery/log/symptoms.ts';
import { boardDiagram } from '../../shared/board-diagram.ts';

/** The names that the stock firmware gives its access point, or claims to. */
const ACCESS_POINT_NAMES: Record<StockModel, string> = { rd56c: 'RD56c', rd56m: 'RD56m' };

export function wordGuidance({ code }: Guidance, model: StockModel | undefined): string {
  switch (code) {
    case 'listening':
      return msg('This takes a few seconds. RD Studio never resets the board by itself.');
    case 'starting':
      return model === 'rd56m'
        ? msg('It can spend most of a minute on its Wi-Fi network before anything else.')
        : msg('It spends ten seconds or more on its Wi-Fi network before anything else.');
    case 'running':
      return msg('If its firmware has RdLink, it will answer in a moment.');
    case 'stock':
      return msg('This firmware takes no commands over USB, but its log tells how it is doing.');
    case 'stuck':
      return msg(
        'Its log stops before the clock starts. A damaged file or a failing card can do that.',
      );
    case 'wrong-socket':
      return msg(
        'This socket belongs to the chip that drives the LEDs. Move the cable to the socket marked ESP, then choose its port.',
      );
    case 'boot-loader':
      return msg(
        'Its firmware is not running. Press the reset button next to the card slot, without holding “boot”. If it ends up here again, the firmware needs to be uploaded anew.',
      );
    case 'restart-loop':
      return msg(
        'It starts again and again without getting going. A network name over 11 characters, an overlong time zone or a damaged picture can crash this firmware, and the card check finds all three.',
      );
    case 'follows-loop':
      return msg(
        'The last starts on this port failed. If this is still the same display, check its card. Another one gets its own diagnosis in a moment.',
      );
    case 'weak-power':
      return msg(
        'The chip reports that its supply voltage dips. Switch the power supply on, and see that the board sits close over the coil.',
      );
    case 'silence':
      return model === 'rd56m'
        ? msg(
            'A running display prints the time every second, but one that cannot join its network is silent for most of a minute. If it stays so, see that the power supply is on. This may also be another device’s port.',
          )
        : msg(
            'A running display prints the time every second. See that the power supply is on, then restart the display. This may also be another device’s port, or a chip waiting in its boot loader.',
          );
    case 'unknown-device':
      return msg(
        'Something is talking on this port, but not as a display does. It may be another device, or firmware of your own.',
      );
  }
}

/** Shows the socket or button that `wordGuidance` names. */
export function diagramFor({ code }: Guidance): unknown {
  if (code === 'wrong-socket') return boardDiagram('esp-socket');
  return code === 'boot-loader' ? boardDiagram('esp-reset') : undefined;
}

export function howToRestart(model: StockModel | undefined): string {
  return model === 'rd56m'
    ? msg(
        'The Pico has no reset button: unplug the cable, switch the power supply off and on, and plug the cable in again at once.',
      )
    : msg(
        'Press the reset button next to the card slot, not the one near the cable, and leave the cable in.',
      );
}

export function wordSymptom({ code, model }: Symptom): { title: string; nextStep: string } {
  const isPico = model === 'rd56m';
  const accessPoint = ACCESS_POINT_NAMES[model];
  switch (code) {
    case 'card-missing':
      return {
        title: msg('The SD card is missing or unreadable'),
        nextStep: msg(
          'Switch off and push the card fully in. If it is in already, try it in a reader: it must be FAT16 or FAT32, and cards over 32 GB come as exFAT.',
        ),
      };
    case 'card-blank':
      return {
        title: msg('The SD card is empty, or has stopped answering'),
        nextStep: msg(
          'This display cannot tell the two apart. Switch off and push the card fully in. If that does not help, check it in a reader.',
        ),
      };
    case 'no-network-saved':
      return {
        title: msg('No Wi-Fi network is saved'),
        nextStep: msg('Put the card in a reader and save your network’s name and password on it.'),
      };
    case 'join-failed':
      return {
        title: msg('Joining the Wi-Fi network failed'),
        nextStep: isPico
          ? msg(
              'The network must be 2.4 GHz and in range, and have a password: without RdLink, this display cannot join an open network. If all that holds, check the card for an invisible character in the name or password.',
            )
          : msg(
              'The network must be 2.4 GHz and in range. If it is, check the card: an invisible character in the name or password is a common cause.',
            ),
      };
    case 'access-point':
      return {
        title: msg('The display has opened its own access point'),
        nextStep: msg(
          str`To reach its own pages, join the network “${accessPoint}”, which has no password, and open http://192.168.4.1.`,
        ),
      };
    case 'access-point-misnamed':
      return {
        title: msg(str`The display’s access point is not called “${accessPoint}”`),
        nextStep: msg(
          'This firmware opens it under the saved network’s name, which is empty on a new card. Save your network on the card instead.',
        ),
      };
    case 'clock-offline':
      return {
        title: msg('The clock was never set'),
        nextStep: msg('It takes its time from the internet, and sets itself once Wi-Fi works.'),
      };
    case 'no-time-server':
      return {
        title: msg('The clock was never set'),
        nextStep: msg(
          'Wi-Fi works, but no time server has answered. Let the display reach the internet in your router (NTP, UDP port 123).',
        ),
      };
    case 'picture-missing':
      return {
        title: msg('A picture is missing from the card'),
        nextStep: isPico
          ? msg(
              'The display cannot read the picture for its mode. A card that has come loose or died looks the same to it: switch off and push the card in. Otherwise the card check finds which picture it is.',
            )
          : msg(
              'The display cannot read the picture for its mode. The card check finds which it is. If it has no web page either, copy the contents of the firmware’s “data” folder to the card.',
            ),
      };
  }
}

export function wordNote({ text }: LogLine): string {
  return (text as Note) === 'hidden'
    ? msg('Hidden, as it could be a network name or a password')
    : msg('The port closed. What follows may be from another display');
}
