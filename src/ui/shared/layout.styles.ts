import { css } from 'lit';

/** Arrangements and surfaces that every screen shares. Layouts turn narrow below 52rem. */
export const layoutStyles = css`
  .stack {
    display: flex;
    flex-direction: column;
    gap: var(--space-4);
    min-width: 0;
  }
  .stack.tight {
    gap: var(--space-2);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
  }
  .row.spread {
    justify-content: space-between;
  }
  .panel {
    padding: var(--space-5);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .panel h2:has(> .icon) {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .panel h2 > .icon {
    color: var(--accent);
  }
  .badge {
    padding: 0.0625rem var(--space-2);
    border-radius: 1rem;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 0.75rem;
    font-weight: 600;
    white-space: nowrap;
  }

  /* The disc on the left, in view while the controls beside it scroll. */
  .beside-stage {
    display: grid;
    grid-template-columns: minmax(0, 1.1fr) minmax(0, 1fr);
    align-items: start;
    gap: var(--space-5);
  }
  .beside-stage > :first-child {
    position: sticky;
    top: calc(var(--header-height) + var(--space-5));
  }

  .board {
    display: block;
    width: 11.5rem;
    height: 11.5rem;
    margin-top: var(--space-2);
  }

  .empty {
    display: grid;
    justify-items: center;
    gap: var(--space-3);
    padding: var(--space-6) var(--space-4);
    text-align: center;
  }
  .empty > .icon {
    width: 3.5rem;
    height: 3.5rem;
    padding: 0.875rem;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .empty > p {
    max-width: 30rem;
    color: var(--text-muted);
  }

  .notice {
    --tone: var(--accent);
    display: flex;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--text);
    font-size: 0.9375rem;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .notice > .icon,
  .notice > .spinner {
    margin-top: 0.125rem;
    color: var(--tone);
  }
  .notice > div {
    flex: 1;
    min-width: 0;
  }
  .notice strong {
    font-weight: 600;
  }
  .notice .row {
    margin-top: var(--space-2);
  }
  .notice.good {
    --tone: var(--good);
    background: var(--good-soft);
  }
  .notice.warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }
  .notice.danger {
    --tone: var(--danger);
    background: var(--danger-soft);
  }

  /* Stays in the page while empty, so that what appears in it is announced. */
  .live:not(:has(*)) {
    position: absolute;
  }

  .spinner {
    flex: none;
    width: 1.125em;
    height: 1.125em;
    border: 2px solid color-mix(in srgb, currentColor 25%, transparent);
    border-top-color: currentColor;
    border-radius: 50%;
    animation: spin 900ms linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @media (width < 52rem) {
    .panel {
      padding: var(--space-4);
    }
    .beside-stage {
      grid-template-columns: minmax(0, 1fr);
      gap: var(--space-4);
    }
    .beside-stage > :first-child {
      position: relative;
      top: 0;
    }
  }
`;
