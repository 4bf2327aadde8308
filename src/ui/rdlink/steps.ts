import { msg, str } from '@lit/localize';
import { html } from 'lit';
import { displayFor } from '../../displays/registry.ts';
import {
  INCLUDE_LINE,
  POLL_LINE,
  stockBeginLine,
  type StockSketch,
} from '../../rdlink/stock-sketches.ts';
import { formatList } from '../messages/format.ts';
import { boardDiagram } from '../shared/board-diagram.ts';
import { icon } from '../shared/icon.ts';
import { unplugRule } from '../shared/unplug-rule.ts';
import { renderHunks } from './hunks.ts';

export function projectNames(sketches: readonly StockSketch[]): string {
  return formatList(
    sketches.map(({ project }) => project),
    'or',
  );
}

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
      <p class="hint">
        ${msg(html`Leave out the last two arguments to keep drawing of your own, and in RD56c firmware from before 21 December 2024, where <code>wi56</code> is <code>wi40</code>.`)}
      </p>
    </li>`;
}

/** The list items for getting the firmware onto the display, safely. */
export function renderUploadSteps(sketches: readonly StockSketch[]) {
  const twoSockets = sketches.find(({ hasTwoSockets }) => hasTwoSockets);
  const name = twoSockets && displayFor(twoSockets.model).name;
  const projects = projectNames(sketches);
  return html`<li>
      ${msg('Switch the motor off, leave the power supply on, and plug in the USB cable.')}
      ${name && html`${msg(str`On the ${name}, use the socket marked ESP.`)} ${boardDiagram('esp-socket')}`}
    </li>
    <li>
      ${msg('If RD Studio is connected, press “Disconnect”: only one program can use the port.')}
    </li>
    <li>
      ${msg(html`In Visual Studio Code, open the folder ${projects}. Then choose PlatformIO’s <strong>Upload</strong>, the arrow in the bottom bar, which builds the firmware first.`)}
      ${msg(html`In a terminal, that is <code>pio run -t upload</code>.`)}
    </li>
    <li><strong>${unplugRule()}</strong></li>`;
}
