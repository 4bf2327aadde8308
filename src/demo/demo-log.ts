// What a stock RD56c prints, so that the log view and its diagnosis have something to show.

import type { WifiStatus } from '../connection/control.ts';
import type { TypedCredentials } from './demo-wifi.ts';

export function startLog({ name, password }: TypedCredentials, wifi: WifiStatus): string {
  const joining =
    wifi.state === 'connected'
      ? ['connecting to WiFi ...WiFi connected']
      : [
          'connecting to WiFi ..........Wifi connection failed...',
          'Access Point started.',
          `IP-Adresse: ${wifi.address}`,
        ];
  return linesOf([
    'start initialization....',
    'SD Card Type: SDHC',
    'SD Card Size: 244MB',
    'nun folgt .read_f()',
    '.read_f() abgeschlossen',
    name,
    password,
    ...joining,
    'server started',
  ]);
}

export function clockLog(now: Date): string {
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()];
  const date = [now.getDate(), now.getMonth() + 1, now.getFullYear()];
  return linesOf([`${time.join(':')}   ${date.join('.')}`]);
}

function linesOf(lines: string[]): string {
  return lines.map((line) => `${line}\r\n`).join('');
}
