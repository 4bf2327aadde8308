import { msg } from '@lit/localize';
import { css, html, nothing, type TemplateResult } from 'lit';
import { icon } from '../shared/icon.ts';

export const folderTrailStyles = css`
  .trail {
    gap: 0;
    min-width: 0;
    color: var(--text-muted);
  }
  .trail button {
    max-width: 100%;
    padding-inline: var(--space-2);
    color: inherit;
    overflow-wrap: anywhere;
  }
  .trail [aria-current] {
    color: var(--text);
    font-weight: 650;
  }
`;

/** The way from the top of the card to `folder`, a button for each step. */
export function folderTrail(
  label: string,
  folder: string,
  open: (folder: string) => void,
): TemplateResult {
  const names = folder.split('/').filter(Boolean);
  const step = (name: string, depth: number) =>
    html`${depth > 0 ? icon('chevron') : ''}<button
        type="button"
        class="quiet"
        aria-current=${depth === names.length ? 'location' : nothing}
        @click=${() => open(`/${names.slice(0, depth).join('/')}`)}
      >
        ${depth === 0 ? [icon('card'), name] : html`<span translate="no">${name}</span>`}
      </button>`;
  return html`<nav class="trail row" aria-label=${label}>
    ${[msg('Card'), ...names].map(step)}
  </nav>`;
}
