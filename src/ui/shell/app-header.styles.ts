import { css } from 'lit';

export const appHeaderStyles = css`
  :host {
    position: sticky;
    top: 0;
    z-index: 10;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-5);
    max-width: 78rem;
    height: var(--header-height);
    margin-inline: auto;
    padding-inline: var(--space-5);
  }
  .brand {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    font-size: 1.0625rem;
    font-weight: 700;
    letter-spacing: -0.01em;
  }
  nav {
    display: flex;
    gap: var(--space-1);
  }
  nav a {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: 0.9375rem;
    font-weight: 550;
    text-decoration: none;
  }
  nav a:hover {
    color: var(--text);
  }
  nav a[aria-current='page'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .connection {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-width: 0;
    margin-left: auto;
  }
  rd-language-select {
    flex: none;
    margin-inline: calc(-1 * var(--space-3)) calc(-1 * var(--space-2));
  }
  .state {
    overflow: hidden;
    font-size: var(--text-small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .state::before {
    content: '';
    display: inline-block;
    width: 0.5rem;
    height: 0.5rem;
    margin-right: var(--space-2);
    border-radius: 50%;
    background: var(--warning);
  }
  .state.idle {
    color: var(--text-muted);
  }
  .state.idle::before {
    background: var(--line-strong);
  }
  .state.connected::before {
    background: var(--good);
  }

  @media (width < 52rem) {
    header {
      gap: var(--space-3);
      padding-inline: var(--space-3);
    }
    rd-language-select {
      margin-left: calc(-1 * var(--space-2));
    }
    nav {
      position: fixed;
      inset: auto 0 0;
      padding: var(--space-1) var(--space-2) calc(var(--space-1) + env(safe-area-inset-bottom));
      border-top: 1px solid var(--line);
      background: var(--surface);
    }
    nav a {
      flex: 1;
      flex-direction: column;
      gap: 0;
      padding: 0.375rem 0 var(--space-1);
      font-size: 0.75rem;
    }
    nav .icon {
      font-size: 1.125rem;
    }
  }
  @media (width < 28rem) {
    header:has(button) .brand span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
`;
