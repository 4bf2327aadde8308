import { css } from 'lit';
import { controlStyles } from './control.styles.ts';
import { layoutStyles } from './layout.styles.ts';

const elementStyles = css`
  :host {
    display: block;
  }
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  h1,
  h2,
  h3,
  p,
  ul,
  ol,
  dl,
  dd,
  figure,
  pre {
    margin: 0;
  }
  h1,
  h2,
  h3 {
    font-weight: 650;
    line-height: 1.25;
  }
  h1 {
    font-size: 1.5rem;
    letter-spacing: -0.02em;
  }
  h2 {
    font-size: 1.0625rem;
  }
  h3 {
    font-size: 1rem;
  }
  p,
  li,
  dd {
    overflow-wrap: anywhere;
  }
  ul,
  ol {
    padding-left: 1.25rem;
  }
  a {
    color: var(--accent);
    text-underline-offset: 0.15em;
  }
  code,
  pre {
    font-family: var(--font-mono);
    font-size: 0.875em;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  .icon {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .muted {
    color: var(--text-muted);
  }
  .hint {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    *::before,
    *::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;

/** For an element with no box of its own, so that it leaves no gap while it shows nothing. */
export const hostContents = css`
  :host {
    display: contents;
  }
`;

/** What every element starts from: `static override styles = [baseStyles, css`…`]`. */
export const baseStyles = [elementStyles, controlStyles, layoutStyles];
