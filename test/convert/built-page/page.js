import { openSource } from '../../../src/convert/open-source.ts';
import { convert, convertPlainly, sequence } from '../support/convert.js';
import { plain } from '../support/files.js';
import { webm } from '../support/webm.js';
import * as photos from './in-page-photos.js';
import * as timing from './in-page-timing.js';
import * as video from './in-page-video.js';

window.kit = {
  ...photos,
  ...timing,
  ...video,
  convert,
  convertPlainly,
  openSource,
  sequence,
  plain,
  webm,
};
