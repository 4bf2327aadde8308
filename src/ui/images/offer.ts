import { css, html, type TemplateResult } from 'lit';
import { notice } from '../shared/notice.ts';

/** One line of news, and the one press that goes with it. */
export function offer(text: string, label: unknown, press: () => void): TemplateResult {
  return notice(
    'info',
    html`<div class="offer">
      <span>${text}</span>
      <button class="small" @click=${press}>${label}</button>
    </div>`,
  );
}

export const offerStyles = css`
  .offer {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-3);
  }
  .offer span {
    flex: 1 1 10rem;
  }
  .offer button {
    margin-block: -0.3rem;
  }
`;
