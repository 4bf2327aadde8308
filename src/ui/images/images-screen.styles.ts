import { css } from 'lit';

export const imagesScreenStyles = css`
  :host {
    /* Up to the header, so that no edge of the panel above shows. */
    scroll-margin-top: calc(-1 * var(--space-1));
  }
  .heading {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    margin-right: var(--space-2);
  }
  .heading .field {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .heading label {
    flex: none;
  }
  .display-options {
    padding-block: var(--space-3);
  }
  summary .hint {
    margin-left: var(--space-2);
    font-weight: 400;
  }
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-4);
    padding-block: var(--space-2) var(--space-1);
  }
  /* Each field is as wide as its longest choice needs, and its hint wraps to suit. */
  .options .field {
    flex: 1 1 8rem;
    min-width: min-content;
  }
  .options select {
    min-width: max-content;
  }

  @media (width < 52rem) {
    .heading {
      flex-basis: 100%;
      min-width: 0;
      margin: 0;
    }
    summary .hint {
      display: none;
    }
    header > :is(button, .button) {
      flex: 1;
      padding-inline: var(--space-2);
      text-align: center;
    }
  }
`;
