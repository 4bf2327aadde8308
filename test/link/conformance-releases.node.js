import { RELEASES } from '../firmware/releases/unpack.js';
import { checkTogether } from './conformance/releases.js';

describe('The present RdLink', () => {
  for (const app of RELEASES) {
    it(`works with the app of ${app}`, () => checkTogether({ app, binding: 'esp32-usbcdc' }));
  }
});
