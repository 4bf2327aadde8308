import { msg, str } from '@lit/localize';
import { rd56c } from '../../../displays/profiles/rd56c.ts';
import { boardDiagram } from '../../shared/board-diagram.ts';
import { unplugRule } from '../../shared/unplug-rule.ts';
import { formatSize } from '../format.ts';
import { explainNotLoaded } from '../not-loaded.ts';
import type { Wording } from '../wording.ts';

const useAReader = () => msg('Put the card in a reader, and use “Open SD card” instead.');
const reformat = () =>
  msg(
    'The display needs FAT16 or FAT32. Copy the files off the card on a computer, format it that way, and copy them back.',
  );

export const BOOT_ROM_PROBLEMS: Wording<'boot-rom'> = {
  'boot-rom/wrong-socket': () => ({
    message: msg('This port does not belong to an ESP32.'),
    advice: msg(
      str`Move the cable to the ${rd56c.name}’s socket marked ESP. A Pico display cannot be reached this way.`,
    ),
    diagram: boardDiagram('esp-socket'),
  }),
  'boot-rom/no-answer': () => ({
    message: msg('The boot ROM did not answer.'),
    advice: `${msg('Start it by hand, as below, then try again.')} ${useAReader()}`,
  }),
  'boot-rom/wrong-chip': () => ({
    message: msg(str`The chip is not an ESP32-S3, so this is not an ${rd56c.name}.`),
    advice: msg(
      'It was left in its boot loader: switch it off and on. Then choose the display’s port.',
    ),
  }),
  'boot-rom/refused': () => ({
    message: msg('The chip’s boot ROM refused a request. It may be locked.'),
    advice: `${useAReader()} ${unplugRule()}`,
  }),
  'boot-rom/link-lost': () => ({
    message: msg('The display stopped answering.'),
    advice: msg(
      'Check the cable, then connect through the boot ROM again. A file that was being replaced has its old or its new content, whole.',
    ),
  }),
  'boot-rom/no-card': () => ({
    message: msg('No SD card answered.'),
    advice: msg(
      'Check that the card sits firmly in its slot and that the display’s power supply is on.',
    ),
  }),
  'boot-rom/card-failed': () => ({
    message: msg('The SD card did not behave as expected.'),
    advice: useAReader(),
  }),
  'boot-rom/exfat': () => ({
    message: msg('The card is formatted as exFAT.'),
    advice: reformat(),
  }),
  'boot-rom/ntfs': () => ({
    message: msg('The card is formatted as NTFS.'),
    advice: reformat(),
  }),
  'boot-rom/fat12': () => ({
    message: msg('The card is formatted as FAT12.'),
    advice: useAReader(),
  }),
  'boot-rom/gpt': () => ({
    message: msg('The card has a GPT partition table.'),
    advice: `${reformat()} ${msg('Choose the MBR scheme.')}`,
  }),
  'boot-rom/unformatted': () => ({
    message: msg('The card holds no FAT volume.'),
    advice: reformat(),
  }),
  'boot-rom/damaged': () => ({
    message: msg('The card’s file system is damaged.'),
    advice: msg('Put the card in a reader, copy its files, and let the computer repair it.'),
  }),
  'boot-rom/newer-journal': () => ({
    message: msg('A newer RD Studio left a change unfinished on this card.'),
    advice: msg('Update RD Studio, then connect again.'),
  }),
  'boot-rom/rdlink-busy': () => ({
    message: msg('RdLink left a change unfinished on this card.'),
    advice: msg('Disconnect, and let the display start once: it finishes the change by itself.'),
  }),
  'boot-rom/closed': () => ({
    message: msg('The connection through the boot ROM is closed.'),
    advice: msg('Connect again.'),
  }),
  'boot-rom/still-in-boot-rom': () => ({
    message: msg('The display may still be in its boot ROM, and stay dark.'),
    advice: unplugRule(),
  }),
  'boot-rom/not-loaded': explainNotLoaded,
  'boot-rom/too-large': ({ path, limit }) => ({
    message: msg(str`“${path}” is too large to send through the boot ROM.`),
    advice: msg(str`The limit is ${formatSize(limit)}. Put the card in a reader instead.`),
  }),
};
