import { msg } from '@lit/localize';
import { exactCard } from '../../card/exact/exact-card.ts';
import { FolderCard } from '../../card/folder/folder-card.ts';
import { sameCard } from '../../card/same-card.ts';
import { countChanges } from '../../card/watch-changes.ts';
import { ZipCard } from '../../card/zip/zip-card.ts';
import { CARD_CAPABILITIES, Connection } from '../../connection/connection.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { DISPLAYS } from '../../displays/registry.ts';
import { judgeFolder } from '../../files/card-layout.ts';
import { modelOf } from '../../files/card-model.ts';
import { setUpCard } from '../../files/set-up-card.ts';
import { isCancellation, Problem } from '../../support/problem.ts';
import type { ConnectServices } from '../connect/connect-services.ts';
import { askAboutFolder } from './ask-about-folder.ts';

const CARD_DISPLAYS = DISPLAYS.filter((display): display is CardDisplay => !!display.card);

const zipCards = new WeakMap<ConnectServices, ZipCard>();

/** What "Open SD card" does. Where the owner cancels, it resolves without a connection. */
export async function openCard(services: ConnectServices): Promise<void> {
  const { showDirectoryPicker } = services.browser;
  const connection = showDirectoryPicker
    ? await openFolder(showDirectoryPicker, services)
    : openZipCard(services);
  if (connection) services.connections.useConnection(connection);
}

async function openFolder(
  pick: typeof showDirectoryPicker,
  { transfers, browser }: ConnectServices,
) {
  const folder = await pickFolder(pick);
  if (!folder) return undefined;
  const folderCard = new FolderCard(folder);
  const card = countChanges(exactCard(folderCard));
  // The top of a drive is called "\" on Windows.
  const name = /[^/\\]/.test(folder.name) ? folder.name : '';
  const verdict = await judgeFolder(card);
  const answer = verdict === 'card' ? {} : await askAboutFolder(name, verdict, CARD_DISPLAYS);
  if (!answer) return undefined;

  const { setUpFor } = answer;
  const display = setUpFor ?? (await modelOf(card, CARD_DISPLAYS));
  // Android's browser copies each write back from its cache.
  const can = { ...CARD_CAPABILITIES, writeAtomically: !browser.isAndroid };
  const release = () => {
    folderCard.close();
    return Promise.resolve();
  };
  const connection = new Connection({ way: 'folder', model: display?.id, card, can, release });
  if (setUpFor) {
    await transfers.run(
      connection,
      () => msg('Setting up the card'),
      (job) => setUpCard(sameCard(card), setUpFor, job),
    );
  }
  return connection;
}

async function pickFolder(pick: typeof showDirectoryPicker) {
  try {
    return await pick({ id: 'sd-card', mode: 'readwrite' });
  } catch (cause) {
    if (isCancellation(cause)) return undefined;
    throw new Problem('files/folder-refused', {}, { cause });
  }
}

/** Changes that were never downloaded outlast a disconnection. */
function openZipCard(services: ConnectServices): Connection {
  const earlier = zipCards.get(services);
  const card = earlier?.hasNewChanges.value ? earlier : newZipCard(services);
  const can = { ...CARD_CAPABILITIES, seeCard: false, writeDirectly: false };
  return new Connection({ way: 'zip', card, can, packChanges: () => card.pack() });
}

function newZipCard(services: ConnectServices): ZipCard {
  const card = new ZipCard();
  card.hasNewChanges.subscribe((unsaved) => services.unsaved.mark(card, unsaved));
  zipCards.set(services, card);
  return card;
}
