import { msg } from '@lit/localize';
import { html } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import { DISPLAYS } from '../../displays/registry.ts';

export function connectionLabel({ way, model }: Connection): unknown {
  switch (way) {
    case 'usb':
      return modelLabel(model);
    case 'wifi':
      return html`${modelLabel(model)} · ${msg('Wi-Fi')}`;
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

function modelLabel(model: string | undefined): unknown {
  const label = DISPLAYS.find(({ id }) => id === model)?.card?.label;
  return label ? html`<span translate="no">${label}</span>` : msg('Display');
}
