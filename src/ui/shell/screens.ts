import { html, type TemplateResult } from 'lit';
import type { Route } from './routes.ts';

interface Screen {
  load: () => Promise<unknown>;
  render: () => TemplateResult;
}

export const SCREENS: Record<Route['hash'], Screen> = {
  '#/display': {
    load: () => import('../display/display-screen.ts'),
    render: () => html`<rd-display-screen></rd-display-screen>`,
  },
  '#/images': {
    load: () => import('../images/images-screen.ts'),
    render: () => html`<rd-images-screen></rd-images-screen>`,
  },
  '#/files': {
    load: () => import('../files/files-screen.ts'),
    render: () => html`<rd-files-screen></rd-files-screen>`,
  },
  '#/recovery': {
    load: () => import('../recovery/recovery-screen.ts'),
    render: () => html`<rd-recovery-screen></rd-recovery-screen>`,
  },
  '#/setup': {
    load: () => import('../setup/setup-screen.ts'),
    render: () => html`<rd-setup-screen></rd-setup-screen>`,
  },
  '#/pair': {
    load: () => import('../pairing/pair-screen.ts'),
    render: () => html`<rd-pair-screen></rd-pair-screen>`,
  },
};
