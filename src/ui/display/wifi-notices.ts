import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { Credentials } from '../../connection/control.ts';
import { isLegacyEncoded, wifiText } from '../../connection/wifi-text.ts';
import { rd56m } from '../../displays/profiles/rd56m.ts';
import type { DisplaySettings } from '../../settings/display-settings.ts';
import { hasOuterSpace, upsetsStockFirmware } from '../../settings/wifi/wifi-rules.ts';
import { joinsOpenNetworks } from '../../settings/wifi/wifi.ts';
import { utf8 } from '../../support/bytes.ts';
import { notice } from '../shared/notice.ts';

/** What the owner should know about the network in the form, though it can be saved. */
export function renderWifiNotices(settings: DisplaySettings): TemplateResult[] {
  const legacyHalves = (['name', 'password'] as const).filter((half) =>
    isLegacyEncoded(settings.wifi.value.credentials[half]),
  );
  return [
    ...warnings(settings).map((text) => notice('warning', text)),
    ...legacyHalves.map((half) => renderLegacyNotice(settings, half)),
  ];
}

function warnings({ wifi, saved, connection }: DisplaySettings): string[] {
  const { name, password } = wifi.value.credentials;
  // An empty password means nothing while the owner is still typing.
  const isOpen = !wifi.isUnsaved && name.length > 0 && password.length === 0;
  return [
    saved?.isWifiMixed &&
      msg(
        'The last save was cut off, so this password may belong to another network. Type it again and save.',
      ),
    hasOuterSpace(wifiText(name)) &&
      msg(
        'The network name starts or ends with a space. It is saved just as typed, so remove the space unless it belongs there.',
      ),
    hasOuterSpace(wifiText(password)) &&
      msg(
        'The password starts or ends with a space. It is saved just as typed, so remove the space unless it belongs there.',
      ),
    !connection.rdLink &&
      upsetsStockFirmware(name) &&
      msg(
        'The stock firmware can crash while it draws a name that has over 11 characters, or letters outside ASCII. If yours does, use a network with a short, plain name, or add RdLink.',
      ),
    isOpen &&
      joinsOpenNetworks(connection) !== 'yes' &&
      msg(str`An open network cannot work on the ${rd56m.name} without RdLink 1.1 or later.`),
  ].filter((warning) => typeof warning === 'string');
}

function renderLegacyNotice({ wifi }: DisplaySettings, half: keyof Credentials): TemplateResult {
  const { credentials } = wifi.value;
  const reEncode = () =>
    wifi.edit({ credentials: { ...credentials, [half]: utf8(wifiText(credentials[half])) } });
  const [finding, action] =
    half === 'name'
      ? [msg('This name is in an older encoding than UTF-8.'), msg('Write the name in UTF-8')]
      : [
          msg('This password is in an older encoding than UTF-8.'),
          msg('Write the password in UTF-8'),
        ];
  return notice(
    'info',
    html`${finding} ${msg('Some routers need that, so change it only if the display cannot join.')}
      <div class="row">
        <button type="button" class="small" @click=${reEncode}>${action}</button>
      </div>`,
  );
}
