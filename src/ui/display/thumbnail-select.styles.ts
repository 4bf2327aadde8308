import { css } from 'lit';

/** Set `--thumbnail-size` for a smaller one. */
export const thumbnailSelectStyles = css`
  :host {
    --size: var(--thumbnail-size, 3rem);
    min-width: 0;
  }
  .closed {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
  }
  select {
    height: calc(var(--size) + var(--space-2) + 2px);
    padding-left: calc(var(--size) + var(--space-4));
    cursor: pointer;
  }
  .closed > .thumbnail {
    position: absolute;
    left: 0.375rem;
    width: var(--size);
    pointer-events: none;
  }
  .blank {
    aspect-ratio: 1;
    border: 1px dashed var(--line-strong);
    border-radius: 50%;
  }

  @supports (appearance: base-select) {
    select,
    ::picker(select) {
      appearance: base-select;
    }
    select {
      align-items: center;
    }
    select > button {
      all: unset;
      display: contents;
    }
    select > button > span {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    select::picker-icon,
    option::checkmark {
      display: none;
    }
    ::picker(select) {
      grid-template-columns: repeat(auto-fill, minmax(5.5rem, 1fr));
      align-content: start;
      gap: var(--space-1);
      width: min(22rem, 100vw - 4rem);
      max-height: min(28rem, 60dvh);
      margin-block: var(--space-1);
      padding: var(--space-2);
      border: 1px solid var(--line);
      border-radius: var(--radius-large);
      background: var(--surface);
      color: var(--text);
      box-shadow: var(--shadow-raised);
    }
    select:open::picker(select),
    optgroup {
      display: grid;
    }
    optgroup {
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
      gap: inherit;
    }
    legend {
      grid-column: 1 / -1;
      padding: var(--space-1) var(--space-2);
      color: var(--text-muted);
      font-size: var(--text-small);
      font-weight: 550;
    }
    option {
      flex-direction: column;
      gap: var(--space-1);
      min-width: 0;
      padding: var(--space-2) var(--space-1);
      border-radius: var(--radius);
      font-size: 0.8125rem;
      line-height: 1.25;
      text-align: center;
      white-space: normal;
      overflow-wrap: anywhere;
    }
    option:disabled {
      display: none;
    }
    option:hover {
      background: var(--surface-sunken);
    }
    option:checked {
      background: var(--accent-soft);
      box-shadow: inset 0 0 0 1px var(--accent);
    }
    option:focus-visible {
      outline-offset: -2px;
    }
    option .thumbnail {
      flex: none;
      width: 4rem;
    }
  }
`;
