import { css } from 'lit';

export const editorStageStyles = css`
  :host {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2.3fr);
    align-items: center;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--stage);
    color: var(--on-stage-muted);
    font-size: var(--text-small);
    color-scheme: dark;
    isolation: isolate;
  }
  rd-preview {
    overflow: visible;
    background: none;
  }
  rd-preview:first-child {
    grid-column: 1 / -1;
    justify-self: center;
    width: 69.7%;
  }
  .history {
    position: absolute;
    bottom: var(--space-3);
    left: var(--space-3);
    z-index: 1;
  }
  .source {
    display: grid;
    gap: var(--space-3);
    z-index: 1;
    padding-left: var(--space-5);
    text-align: center;
  }
  .source strong {
    display: block;
    color: var(--on-stage);
    font-weight: 600;
  }
  .handle {
    cursor: grab;
    user-select: none;
  }
  .handle:active {
    cursor: grabbing;
  }
  .handle.disc {
    border-radius: 50%;
  }
  .source .handle {
    overflow: hidden;
    outline: 1px dashed rgb(255 255 255 / 45%);
    outline-offset: 3px;
    touch-action: none;
  }
  .source .handle:is(:hover, :focus-visible) {
    outline: 2px solid var(--on-stage);
  }
  rd-preview .handle {
    position: absolute;
    inset: 8%;
  }
  canvas {
    display: block;
    width: 100%;
    /* A chequerboard shows what is transparent. Both black and white stand out on these greys. */
    background: repeating-conic-gradient(#6f7380 0 25%, #565a66 0 50%) center / 1rem 1rem;
  }
  canvas.pixel-art {
    image-rendering: pixelated;
  }
  .how {
    display: grid;
    font-size: 0.8125rem;
    text-wrap: balance;
  }
  .how span {
    grid-area: 1 / 1;
  }
  .keys,
  .touch,
  .source:has(:focus-visible) .mouse {
    visibility: hidden;
  }
  @media (pointer: coarse) {
    .mouse {
      visibility: hidden;
    }
    .source:not(:has(:focus-visible)) .touch {
      visibility: visible;
    }
  }
  .source:has(:focus-visible) .keys {
    visibility: visible;
  }

  @media (width < 52rem) {
    :host {
      grid-template-columns: minmax(0, min(37%, 9rem)) minmax(0, 14rem);
      justify-content: space-evenly;
    }
    rd-preview:first-child {
      width: 13rem;
    }
    rd-preview:first-child + .history {
      flex-direction: column;
    }
    .source {
      gap: var(--space-2);
      padding: var(--space-3) 0 3.5rem var(--space-4);
    }
    .source strong,
    .source .about {
      display: none;
    }
    .how {
      font-size: 0.75rem;
      line-height: 1.3;
    }
  }
  @media (width < 52rem) and (pointer: coarse) {
    .source:not(:has(:focus-visible)) :is(.mouse, .keys) {
      display: none;
    }
  }
`;
