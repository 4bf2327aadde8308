import { css } from 'lit';

export const libraryPanelStyles = css`
  h2 {
    margin-right: auto;
    outline: none;
  }
  h2 .muted {
    font-weight: 400;
  }
  .search {
    position: relative;
    flex: 0 1 16rem;
  }
  .search .icon {
    position: absolute;
    top: 50%;
    left: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-small);
    translate: 0 -50%;
    pointer-events: none;
  }
  .search input {
    min-height: 2rem;
    padding-left: 2rem;
  }
  .selection {
    min-height: 2rem;
    font-size: var(--text-small);
  }
  .selection .count {
    margin-inline: var(--space-2) auto;
  }

  @media (width < 52rem) {
    .search {
      flex: 1 1 100%;
      order: 1;
    }
    .selection .row {
      display: grid;
      flex: 1 1 100%;
      align-items: stretch;
      grid-template-columns: repeat(auto-fit, minmax(7.5rem, 1fr));
    }
    :is(.head, .selection) .small {
      padding-inline: var(--space-2);
    }
    :is(.head, .selection) .small .icon {
      display: none;
    }
  }
`;
