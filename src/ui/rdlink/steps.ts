import { msg, str } from '@lit/localize';
import { html } from 'lit';
import { displayFor } from '../../displays/registry.ts';
import {
  INCLUDE_LINE,
  POLL_LINE,
  stockBeginLine,
  type StockSketch,
} from '../../rdlink/stock-sketches.ts';
import { icon } from '../shared/icon.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { renderHunks } from './hunks.ts';

/** The list items for adding RdLink by hand, to any of `sketches`. */
export function renderManualSteps(sketches: readonly StockSketch[], download: () => void) {
  const begins = sketches.map((sketch) => ({
    context: [`void setup() {  // ${displayFor(sketch.model).name}`],
    added: [`  ${stockBeginLine(sketch)}`],
  }));
  const hunks = [
    { context: [], added: [INCLUDE_LINE] },
    ...begins,
    { context: ['void loop() {'], added: [`  ${POLL_LINE}`] },
  ];
  return html`<li class="download">
      <p>
        ${msg(html`Download RdLink, and unpack it into the <code>lib</code> folder of the firmware’s PlatformIO project.`)}
      </p>
      <button class="small" @click=${download}>
        ${icon('download')}${msg('Download RdLink.zip')}
      </button>
    </li>
    <li>
      ${msg(html`Add three lines to <code>src/main.cpp</code>. In <code>setup()</code>, use the one for your display.`)}
      ${renderHunks(hunks.map((hunk) => ({ ...hunk, removed: [] })))}
    </li>`;
}

/** The list items for getting the firmware onto the display, safely. */
export function renderUploadSteps(sketches: readonly StockSketch[]) {
  const twoSockets = sketches.find(({ hasTwoSockets }) => hasTwoSockets);
  const name = twoSockets && displayFor(twoSockets.model).name;
  return html`<li>
      ${msg('Switch the motor off, leave the power supply on, and plug in the USB cable.')}
      ${name && msg(str`On the ${name}, use the socket of the ESP32-S3, not that of the RP2040.`)}
    </li>
    <li>${msg('In PlatformIO, build and upload the firmware.')}</li>
    <li><strong>${unplugRule()}</strong></li>`;
}
