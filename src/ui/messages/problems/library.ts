import { msg, str } from '@lit/localize';
import { formatNumber, formatSize } from '../format.ts';
import { shownName } from '../picture-name.ts';
import type { Wording } from '../wording.ts';

const acceptUpdate = () => msg('Reload the page while online, and accept the update.');

export const LIBRARY_PROBLEMS: Wording<'library'> = {
  'library/storage-full': () => ({
    message: msg(
      'This browser has no room left, so your latest changes are kept only until you close the tab.',
    ),
    advice: msg(
      'Delete some pictures or free some disk space, or export the library to keep everything.',
    ),
  }),
  'library/storage-refused': () => ({
    message: msg(
      'This browser is not letting RD Studio store pictures, so they are kept only until you close the tab.',
    ),
    advice: msg(
      'Converting and sending still work. Export the library to keep it, or allow this site to store data.',
    ),
  }),
  'library/newer-picture': ({ name }) => ({
    message: msg(
      str`“${shownName(name)}” was saved by a newer RD Studio, and has been left as it is.`,
    ),
    advice: acceptUpdate(),
  }),
  'library/lost-original': ({ name }) => ({
    message: msg(str`“${shownName(name)}” has lost its original.`),
    advice: msg('Add the picture again.'),
  }),

  'library/not-an-export': () => ({
    message: msg('This zip is not a library exported by RD Studio.'),
    advice: msg(
      'If it holds pictures, unpack it and add those. A card’s backup is restored on the Files screen.',
    ),
  }),
  'library/newer-export': () => ({
    message: msg('This library was saved by a newer RD Studio, and has been left as it is.'),
    advice: acceptUpdate(),
  }),
  'library/bad-manifest': ({ file, line }) => ({
    message: msg(str`${file} in this zip is not valid JSON: there is a mistake at line ${line}.`),
    advice: msg('Correct it in a text editor, or export the library again.'),
  }),
  'library/too-large-to-export': ({ zipBytes, fileBytes }) => ({
    message: msg(
      str`These pictures are too large for one zip, which holds ${formatSize(zipBytes)}, and ${formatSize(fileBytes)} in a file.`,
    ),
    advice: msg('Select some of them, leaving out the longest videos, and export those.'),
  }),

  'library/link': () => ({
    message: msg('That is a link, and RD Studio loads nothing from other sites.'),
    advice: msg(
      'Save the picture and add the file, or right-click it, choose “Copy image”, and paste it here.',
    ),
  }),
  'library/bad-data-address': () => ({
    message: msg('This data: address is damaged or cut short.'),
    advice: msg('Copy all of it, then paste it again.'),
  }),
  'library/unreadable-folder': () => ({
    message: msg('The browser could not read this folder.'),
    advice: msg('Choose “Add images”, and select the files in it.'),
  }),
  'library/no-pictures-in-folder': () => ({
    message: msg('This folder holds no pictures.'),
    advice: msg('Drop another folder, or choose “Add images”.'),
  }),
  'library/folder-too-large': ({ limit }) => ({
    message: msg(str`This folder holds more than ${formatNumber(limit)} files and folders.`),
    advice: msg('Drop one of the folders within it, or just the pictures that you want.'),
  }),

  'library/too-many-slides': ({ count, limit }) => ({
    message: msg(
      str`That would make ${formatNumber(count)} slides, and a slideshow holds ${formatNumber(limit)}.`,
    ),
    advice: msg('Select fewer pictures, or make several slideshows.'),
  }),
  'library/slideshow-too-long': ({ limitSeconds }) => ({
    message: msg(
      str`This slideshow is over the limit of ${formatNumber(limitSeconds / 60)} minutes.`,
    ),
    advice: msg('Shorten or remove some slides.'),
  }),
  'library/slide-failed': ({ name, cause }, explain) => {
    const { message, advice } = explain(cause);
    const failed = msg(str`The slide “${shownName(name)}” could not be converted.`);
    return { message: `${failed} ${message}`, advice };
  },

  'library/encoding-failed': () => ({
    message: msg('The file could not be made.'),
    advice: msg('Reload the page, then try again.'),
  }),
};
