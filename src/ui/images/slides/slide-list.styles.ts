import { css } from 'lit';

export const slideListStyles = css`
  h2 {
    outline: none;
  }
  ol {
    margin: var(--space-2) calc(-1 * var(--space-2)) 0;
    padding: 0;
    list-style: none;
    user-select: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: 3.5rem;
    border-radius: var(--radius);
    background: var(--surface);
  }
  ol:has(.dragged) li:not(.dragged) {
    transition: translate 120ms;
  }
  .dragged {
    position: relative;
    z-index: 1;
    outline: 2px solid var(--accent);
    box-shadow: var(--shadow-raised);
  }
  .grip {
    flex: none;
    align-self: stretch;
    width: 1.5rem;
    padding: 1.1875rem 0.375rem;
    background: radial-gradient(var(--text-muted) 1.25px, transparent 1.75px) 0 0 / 6px 6px
      content-box;
    cursor: grab;
    touch-action: none;
  }
  button.slide {
    flex: 1;
    justify-content: start;
    min-width: 0;
    padding: var(--space-1);
  }
  .slide span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .slide .thumbnail {
    flex: none;
    width: 2.5rem;
  }
  .time {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .time input {
    width: 3.25rem;
    min-height: 2rem;
    padding-inline: var(--space-2);
    text-align: end;
    appearance: textfield;
  }
  .time input::-webkit-inner-spin-button {
    display: none;
  }
  .moves {
    display: grid;
  }
  .moves button {
    width: 1.75rem;
    min-height: 1.5rem;
    padding: 0;
    font-size: 0.8125rem;
  }
  .up .icon {
    rotate: -90deg;
  }
  .down .icon {
    rotate: 90deg;
  }
  .live:has(*) {
    margin-top: var(--space-2);
  }
  :is(input, button) {
    scroll-margin-top: 17rem;
  }
`;
