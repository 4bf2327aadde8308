import { msg, str } from '@lit/localize';

export function downloadLabel(extension: string): string {
  return msg(str`Download ${extension}`, { id: 'download-as' });
}
