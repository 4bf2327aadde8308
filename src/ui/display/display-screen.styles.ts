import { css } from 'lit';

/** The disc stays in view beside two columns of panels. A `.wide` panel takes both. */
export const displayScreenStyles = css`
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 7fr) minmax(0, 12fr);
    align-items: start;
    gap: var(--space-4);
  }
  .disc {
    position: sticky;
    top: calc(var(--header-height) + var(--space-4));
  }
  .panels {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17.5rem, 100%), 1fr));
    gap: var(--space-4);
  }
  .wide,
  .rdlink-note {
    grid-column: 1 / -1;
  }
  .disc .panel {
    gap: var(--space-3);
    padding: var(--space-4) 1.25rem;
    font-size: 0.9375rem;
  }

  .rdlink-note {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2) var(--space-4);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .rdlink-note.prominent {
    justify-content: flex-start;
    padding: var(--space-3) 1.25rem;
    border-radius: var(--radius-large);
    background: var(--accent-soft);
    color: var(--text);
    font-size: 0.9375rem;
  }
  .rdlink-note.prominent p {
    flex: 1 1 18rem;
  }
  .panels > .rdlink-note.prominent {
    margin-top: var(--space-4);
  }

  @media (width < 52rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
    .disc {
      display: contents;
    }
    /* The closing steps come after the forms. */
    .disc > :not(rd-display-stage) {
      order: 1;
    }
  }
`;
