import { css } from 'lit';

export const libraryTileStyles = css`
  :host {
    position: relative;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    width: 100%;
    padding: 0;
    overflow: hidden;
    border-color: var(--line);
    font-size: var(--text-small);
  }
  button:hover {
    border-color: var(--line-strong);
  }
  button.selected,
  button[aria-current='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  button.selected {
    box-shadow: 0 0 0 1px var(--accent);
  }
  .stage {
    position: relative;
    padding: 12%;
    background: var(--stage);
    color: var(--on-stage-muted);
  }
  .stage .icon {
    position: absolute;
    right: var(--space-1);
    bottom: var(--space-1);
  }
  .name {
    padding: var(--space-2);
    overflow: hidden;
    line-height: 1.4;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  input[type='checkbox'] {
    position: absolute;
    top: var(--space-1);
    left: var(--space-1);
    width: 1.5rem;
    height: 1.5rem;
    color-scheme: dark;
    cursor: pointer;
  }
  input[type='checkbox']:not(:checked) {
    border: 0.25rem solid transparent;
    border-radius: 0.5rem;
    box-shadow: inset 0 0 0 1.5px var(--on-stage-muted);
    appearance: none;
  }
  @media (forced-colors: active) {
    input[type='checkbox']:not(:checked) {
      appearance: auto;
    }
  }
  .renaming {
    position: absolute;
    inset: auto 0 0;
    min-height: 2.375rem;
    padding-inline: var(--space-2);
    font-size: var(--text-small);
    text-align: center;
  }
`;
