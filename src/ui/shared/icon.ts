import { html, type TemplateResult } from 'lit';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';
const PAGE = 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8z';
const FOLDER = 'M3 7a2 2 0 0 1 2-2h4l2 3h8a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z';
const TRAY = 'M4 16v2a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-2';

// Strokes on a 24 x 24 grid.
const PATHS = {
  archive: 'M3 4h18v4H3zM5 8v11a1 1 0 0 0 1 1h12a1 1 0 0 0 1-1V8M10 12h4',
  back: 'M19 12H5m6-6-6 6 6 6',
  card: 'M10 3h7a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V8zM10 7.5V10m3-3.5V10m3-3.5V10',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  chevron: 'm9 6 6 6-6 6',
  chip: 'M7 7h10v10H7zM10 3v4m4-4v4m-4 10v4m4-4v4M3 10h4m-4 4h4m10-4h4m-4 4h4',
  clock: `${RING}M12 7v5l3 2`,
  close: 'm6 6 12 12M18 6 6 18',
  cloud: 'M7 18a4 4 0 0 1-.5-8 6 6 0 0 1 11.5 1 3.5 3.5 0 0 1-.5 7z',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  disc: `${RING}M12 7a5 5 0 0 1 5 5M12 17a5 5 0 0 1-5-5M12 12v.01`,
  done: `${RING}M8 12.5l2.7 2.7L16 9.5`,
  download: `${TRAY}M12 4v11m-4.5-4.5L12 15l4.5-4.5`,
  edit: 'm4 20 1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5',
  eye: 'M2.5 12C5 7.5 8 5.5 12 5.5s7 2 9.5 6.5c-2.5 4.5-5.5 6.5-9.5 6.5s-7-2-9.5-6.5zM12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5',
  file: `${PAGE}M14 3v5h5`,
  folder: FOLDER,
  globe: `${RING}M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18`,
  image:
    'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2zM4 17l5-5 4 4 2.5-2.5L20 18M15 8.5v.01',
  info: `${RING}M12 11v5.5M12 7.5v.01`,
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  move: `${FOLDER}M8.5 13.5h7m-2.5-2.5 2.5 2.5-2.5 2.5`,
  'new-folder': `${FOLDER}M9.5 13.5h5M12 11v5`,
  pause: 'M8.5 5v14M15.5 5v14',
  play: 'M8 5v14l11-7z',
  plug: 'M9 3v5m6-5v5M6 8h12v3a6 6 0 0 1-12 0zM12 17v4',
  plus: 'M12 5v14M5 12h14',
  question: `${RING}M9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8M12 17v.01`,
  redo: 'M15.5 5 20 9.5 15.5 14M20 9.5H9.5a5 5 0 0 0 0 10H13',
  refresh: 'M19.5 12a7.5 7.5 0 1 1-2.5-5.6L19.5 9m0-5v5h-5',
  rescue: `${RING}M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M5.6 5.6l3.6 3.6m5.6 5.6 3.6 3.6m0-12.8-3.6 3.6m-5.6 5.6-3.6 3.6`,
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 20 20',
  send: 'M4 4.5 21 12 4 19.5 6.5 12zM6.5 12H13',
  text: 'M5 7V5h14v2M12 5v14m-3 0h6',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5m4-5v5',
  undo: 'M8.5 5 4 9.5 8.5 14M4 9.5h10.5a5 5 0 0 1 0 10H11',
  upload: `${TRAY}M12 15V4M7.5 8.5 12 4l4.5 4.5`,
  warning: 'M12 3.5 2.5 20h19zM12 10v4.5M12 17.2v.01',
  wifi: 'M2.5 9a14 14 0 0 1 19 0M5.7 12.5a9.3 9.3 0 0 1 12.6 0M9 16a4.5 4.5 0 0 1 6 0M12 19.5v.01',
};

export type IconName = keyof typeof PATHS;

/** Decoration only: whatever holds it needs a name of its own. */
export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${PATHS[name]} />
  </svg>`;
}
