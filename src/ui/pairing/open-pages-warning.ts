import { msg } from '@lit/localize';

export function openPagesWarning(): string {
  return msg(
    'The key protects only this way in. The display’s own web pages stay open to everyone on the network, and give out its files and the Wi-Fi password.',
  );
}
