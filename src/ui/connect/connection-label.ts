import { msg } from '@lit/localize';
import type { Connection } from '../../connection/connection.ts';

const LABELS: Partial<Record<string, string>> = { rd56c: 'RD56c', rd56m: 'Pico display' };

export function connectionLabel({ way, model = '' }: Connection): string {
  switch (way) {
    case 'usb':
      return LABELS[model] ?? msg('Display');
    case 'demo':
      return msg('Demo display');
    case 'folder':
      return msg('SD card');
    case 'zip':
      return msg('Zip for the card');
    case 'boot-rom':
      return msg('Boot ROM');
  }
}
