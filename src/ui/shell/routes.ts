import { msg } from '@lit/localize';
import type { Phrase } from '../../support/phrase.ts';
import type { IconName } from '../shared/icon.ts';

export interface Route {
  hash: `#/${'display' | 'images' | 'files' | 'recovery' | 'setup' | 'pair'}`;
  title: Phrase;
  icon: IconName;
}

export const DISPLAY: Route = { hash: '#/display', title: () => msg('Display'), icon: 'disc' };
export const IMAGES: Route = { hash: '#/images', title: () => msg('Images'), icon: 'image' };
const FILES: Route = { hash: '#/files', title: () => msg('Files'), icon: 'folder' };
export const RECOVERY: Route = { hash: '#/recovery', title: () => msg('Recovery'), icon: 'rescue' };

export const SETUP: Route = {
  hash: '#/setup',
  title: () => msg('Set up my display'),
  icon: 'done',
};

export const PAIR: Route = { hash: '#/pair', title: () => msg('Pairing'), icon: 'wifi' };

/** Those in the navigation. */
export const ROUTES = [DISPLAY, IMAGES, FILES, RECOVERY];

export function routeFor(hash: string): Route {
  const [path] = /^#\/\w*/.exec(hash) ?? [];
  return [...ROUTES, SETUP, PAIR].find((route) => route.hash === path) ?? DISPLAY;
}
