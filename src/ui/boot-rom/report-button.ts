import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { BootRomReport } from '../../boot-rom/report.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';

export function reportButton(report: BootRomReport): TemplateResult {
  const save = () => download('rd-boot-rom-report.txt', `${report.text()}${navigator.userAgent}\n`);
  return html`<button class="small" @click=${save}>
      ${icon('download')}${msg('Save the report')}
    </button>
    <span class="hint">${msg('Please send it to us. It holds no file names or passwords.')}</span>`;
}
