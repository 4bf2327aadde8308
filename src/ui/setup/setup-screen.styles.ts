import { css } from 'lit';

export const setupScreenStyles = css`
  .beside-stage {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.25fr);
  }
  div.stage {
    aspect-ratio: 1;
    border-radius: var(--radius-large);
    background: var(--stage);
  }
  .stage .board {
    width: 100%;
    height: 100%;
    margin: 0;
    padding: min(8%, 2dvh);
    object-fit: contain;
  }
  h1 {
    outline: none;
  }
  nav ol {
    display: flex;
    gap: var(--space-1);
    padding: 0;
    list-style: none;
  }
  nav li {
    flex: auto;
    overflow-wrap: normal;
  }
  nav button {
    width: 100%;
    padding-inline: 0;
    border: 0;
    border-top: 4px solid var(--line);
    border-radius: 0;
    background: none;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  nav .reached {
    border-color: var(--accent);
  }
  nav [aria-current='step'] {
    color: var(--accent);
  }
  @media (width < 52rem) {
    .beside-stage {
      grid-template-columns: minmax(0, 1fr);
    }
    .stage {
      width: 100%;
      height: 24dvh;
    }
    /* The ways to connect must fit in the first screenful. */
    div.stage {
      order: 1;
      height: 16rem;
    }
  }
`;
