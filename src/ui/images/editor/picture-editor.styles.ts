import { css } from 'lit';

export const pictureEditorStyles = css`
  .beside-stage {
    grid-template-columns: minmax(0, 1fr) clamp(21rem, 34%, 26rem);
  }
  .title {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin: calc(-1 * var(--space-2)) calc(-1 * var(--space-2)) 0 calc(-1 * var(--space-3));
  }
  .title input {
    font-size: 1.1875rem;
    font-weight: 650;
    text-overflow: ellipsis;
  }
  .title input:not(:hover, :focus) {
    border-color: transparent;
  }
  section:focus-visible {
    outline: none;
  }
  .preview-options {
    grid-template-columns: repeat(auto-fit, minmax(max(12rem, 40%), 1fr));
    column-gap: var(--space-6);
    padding-block: var(--space-4);
  }
  .preview-options > .hint {
    align-self: center;
  }
  .send-as .field {
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: var(--space-3);
  }
  /* The column is narrow, so each button runs on in its line, like a link. */
  .suggestions .notice {
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
  }
  .suggestions .icon {
    display: none;
  }
  .suggestions .offer {
    display: block;
  }
  .suggestions .offer button {
    min-height: 1.5rem;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-align: start;
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }
  .indented {
    padding-left: var(--space-5);
  }
  .deliver > button {
    flex: 1 1 auto;
    padding-inline: var(--space-2);
  }

  .conversion {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    min-height: 2rem;
    color: var(--text-muted);
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
  }
  .conversion > :is(p, button) {
    flex: none;
  }
  textarea {
    padding-block: var(--space-2);
    resize: vertical;
  }

  .adjustments {
    margin-bottom: calc(-1 * var(--space-3));
  }
  details {
    border-top: 1px solid var(--line);
  }
  summary {
    padding-block: var(--space-3);
  }
  summary .badge {
    margin-left: auto;
  }
  details > .fields {
    padding-bottom: var(--space-4);
  }

  @media (width < 52rem) {
    .beside-stage {
      display: flex;
      flex-direction: column;
      align-items: stretch;
    }
    .view,
    .controls {
      display: contents;
    }
    .preview-options {
      order: 1;
    }
    .deliver .icon {
      display: none;
    }
  }
  /* On a phone the stage stays in view over the controls, unless it would hide most of them. */
  @media (width < 52rem) and (height > 38rem) {
    rd-editor-stage {
      position: sticky;
      top: calc(var(--header-height) + var(--space-1));
      z-index: 1;
    }
    :is(input, select, textarea, button, summary) {
      scroll-margin-top: 15rem;
    }
  }
`;
