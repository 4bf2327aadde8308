import { css } from 'lit';
import { HALO_CORE, HALO_SIZE } from '../../preview/halo.ts';

export const previewStyles = css`
  :host {
    position: relative;
    aspect-ratio: 1;
    overflow: hidden;
    container-type: size;
    border-radius: var(--radius-large);
    background: radial-gradient(closest-side, #10141d 60%, var(--stage) 130%);
  }
  .scene {
    position: absolute;
    inset: 0;
    width: 84cqmin;
    height: 84cqmin;
    margin: auto;
  }
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .halo {
    scale: ${HALO_SIZE / HALO_CORE};
  }
  .disc .display {
    border-radius: 50%;
    outline: 1px solid rgb(255 255 255 / 9%);
    outline-offset: 0.5cqmin;
  }
  button.icon-only {
    position: absolute;
    right: var(--space-3);
    bottom: var(--space-3);
  }
`;

export const stageButtonStyles = css`
  button.icon-only {
    border-color: rgb(255 255 255 / 16%);
    border-radius: 50%;
    background: #161a21;
    color: var(--on-stage-muted);
  }
  button.icon-only:hover {
    background: #282f3a;
    color: var(--on-stage);
  }
  button:focus-visible {
    outline-color: var(--on-stage);
  }
`;
