import { requiredPictures, type CardPicture } from '../../../artwork/catalogue.ts';
import { artworkFile } from '../../../artwork/draw.ts';
import { VARIABLES_FOLDER } from '../../../card/folders.ts';
import { nameOf } from '../../../card/path.ts';
import type { CardDisplay } from '../../../displays/profile.ts';
import { PICTURES_FOLDER } from '../../../settings/pictures/selection.ts';
import type { Change } from '../../../undo/change.ts';
import { isUnpatchedPico, type CheckContext } from '../check-context.ts';
import { repairBy, setAside, type Finding, type Repair } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { mayBeInLeftover } from './leftovers.ts';

export const WEB_PAGES_FOLDER = '/html';
export const TOP_FOLDERS = [VARIABLES_FOLDER, PICTURES_FOLDER, WEB_PAGES_FOLDER];

/** RdLink 1.0.0 on a Pico lists a dead or pulled card as empty. */
const BLANK_CARD: Finding = {
  id: 'blank',
  code: 'blank-card',
  facts: {},
  kind: 'note',
  repairs: [],
};

/** Finds the folders and pictures that the firmware expects and the card lacks. */
export function checkLayout(inventory: Inventory, context: CheckContext): Finding[] {
  const { display } = context;
  const inTheWay = TOP_FOLDERS.flatMap((path) => fileInTheWay(inventory, path) ?? []);
  if (inTheWay.length > 0) return inTheWay;

  const mayBeDead = inventory.entries.length === 0 && context.rdLink && isUnpatchedPico(context);
  const folders = TOP_FOLDERS.filter((path) => !inventory.at(path));
  const missing = requiredPictures(display).filter(
    ({ path }) => !inventory.at(path) && !mayBeInLeftover(inventory, path),
  );
  const home = missing.find(({ path }) => path === display.card.homePicture);
  const weather = missing.filter((picture) => picture !== home);
  return [
    ...(mayBeDead ? [BLANK_CARD] : []),
    ...folders.map(missingFolder),
    ...(home ? [missingHome(home, display)] : []),
    ...(weather.length > 0 ? [missingWeather(weather, display)] : []),
  ];
}

function fileInTheWay(inventory: Inventory, path: string): Finding | undefined {
  const entry = inventory.at(path);
  if (entry?.kind !== 'file') return undefined;
  return {
    id: `not a folder ${path}`,
    code: 'file-in-the-way',
    facts: { path },
    kind: 'fault',
    before: [{ is: 'file', path, size: entry.size }],
    repairs: [setAside(path)],
  };
}

function missingFolder(path: string): Finding {
  return {
    id: `folder ${path}`,
    code: 'missing-folder',
    facts: { path },
    kind: 'fault',
    before: [{ is: 'no-folder' }],
    repairs: [repairBy([{ do: 'make-folder', path }], { is: 'paths', paths: [path] })],
  };
}

function missingHome(picture: CardPicture, display: CardDisplay): Finding {
  return {
    id: 'home picture',
    code: 'missing-home-picture',
    facts: {},
    kind: 'fault',
    before: [{ is: 'absent', paths: [picture.path] }],
    repairs: [supply([picture], display)],
  };
}

function missingWeather(pictures: CardPicture[], display: CardDisplay): Finding {
  const names = pictures.map(({ path }) => nameOf(path));
  return {
    id: `weather pictures ${names.join()}`,
    code: 'missing-weather-pictures',
    facts: { count: pictures.length },
    kind: 'fault',
    before: [{ is: 'absent', paths: names }],
    repairs: [supply(pictures, display)],
  };
}

function supply(pictures: CardPicture[], display: CardDisplay): Repair {
  return {
    label: { do: 'repair' },
    after: { is: 'our-pictures', paths: pictures.map(({ path }) => path) },
    async plan({ signal }) {
      const changes: Change[] = [];
      for (const { path, artwork } of pictures) {
        signal?.throwIfAborted();
        changes.push({ do: 'write', path, bytes: await artworkFile(artwork, display) });
      }
      return changes;
    },
  };
}
