import { msg, str } from '@lit/localize';
import type { Check } from '../../boot-rom/check.ts';
import { SECTOR_BYTES } from '../../boot-rom/sd/sd-protocol.ts';
import { explainData } from '../messages/explain.ts';
import { formatList, formatNumber, formatSize } from '../messages/format.ts';

const REMEDIES = {
  undo: () => msg('It had not taken effect. Its traces are cleared once you allow writing.'),
  finish: () => msg('It had taken effect. It is tidied up once you allow writing.'),
  abandon: () =>
    msg('The card was changed since, so it cannot be tidied up. Have a computer check the card.'),
};

export function wordCheck(check: Check): [name: string, finding: string] {
  switch (check.code) {
    case 'chip':
      return [msg('Chip'), msg('ESP32-S3')];
    case 'card': {
      const size = [check.product, formatSize(check.sectorCount * SECTOR_BYTES)]
        .filter(Boolean)
        .join(', ');
      return [
        msg('Card'),
        check.blockAddressed
          ? msg(str`${size}, high capacity`)
          : msg(str`${size}, standard capacity`),
      ];
    }
    case 'partition':
      return [
        msg('Partition table'),
        check.start
          ? msg(str`MBR, volume at sector ${check.start}`)
          : msg('None: the volume fills the card'),
      ];
    case 'boot-sector':
      return [
        msg('Boot sector'),
        msg(str`${check.type}, clusters of ${formatNumber(check.clusterBytes)} bytes`),
      ];
    case 'two-reads':
      return [msg('Two reads'), msg('They match')];
    case 'interrupted-change':
      return [msg('Interrupted change'), REMEDIES[check.remedy]()];
    case 'folders':
      return [msg('Folders'), msg(str`Found: ${formatList(check.found)}`)];
    case 'folders-missing':
      return [
        msg('Folders'),
        msg(str`Missing: ${formatList(check.missing)}. “Check card” in Recovery can help.`),
      ];
    case 'not-restarted': {
      const { message, advice } = explainData({ code: 'boot-rom/still-in-boot-rom', facts: {} });
      return [msg('Restart', { id: 'self-test-restart', desc: 'A noun' }), `${message} ${advice}`];
    }
  }
}
