import { css } from 'lit';

export const rdLinkStyles = css`
  rd-dialog {
    --dialog-width: 40rem;
    text-align: start;
  }
  ol > li + li {
    margin-top: var(--space-3);
  }
  .download button {
    margin-top: var(--space-2);
  }
  section {
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }
  .code {
    margin-block: var(--space-2);
    padding-block: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-family: var(--font-mono);
    font-size: clamp(0.6875rem, 3vw, 0.8125rem);
    tab-size: 2;
  }
  .hunk + .hunk {
    margin-top: var(--space-2);
    padding-top: var(--space-2);
    border-top: 1px dashed var(--line);
  }
  .hunk > * {
    position: relative;
    display: block;
    padding-inline: var(--space-5) var(--space-3);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  ins,
  del {
    font-weight: 700;
    text-decoration: none;
  }
  ins {
    color: var(--accent);
  }
  del {
    color: var(--danger);
  }
  ins::before,
  del::before {
    position: absolute;
    left: var(--space-2);
    content: '+';
  }
  del::before {
    content: '−';
  }
`;
