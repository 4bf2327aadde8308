import { msg } from '@lit/localize';
import { exactCard } from '../../card/exact/exact-card.ts';
import { FolderCard } from '../../card/folder/folder-card.ts';
import { ZipCard } from '../../card/zip/zip-card.ts';
import { CARD_CAPABILITIES, Connection } from '../../connection/connection.ts';
import type { CardDisplay } from '../../displays/profile.ts';
import { DISPLAYS } from '../../displays/registry.ts';
import { judgeFolder, modelOf } from '../../files/card-layout.ts';
import { setUpCard } from '../../files/set-up-card.ts';
import type { ConnectServices } from '../connect/connect-services.ts';
import { pickFolder } from '../shared/pick-folder.ts';
import { askAboutFolder } from './ask-about-folder.ts';

const CARD_DISPLAYS = DISPLAYS.filter((display): display is CardDisplay => !!display.card);

const zipCards = new WeakMap<ConnectServices, ZipCard>();

/** What "Open SD card" does. Where the owner cancels, it resolves without a connection. */
export async function openCard(services: ConnectServices): Promise<void> {
  const { showDirectoryPicker } = services.browser;
  if (!showDirectoryPicker) {
    services.connections.useConnection(openZipCard(services));
    return;
  }
  const folder = await pickFolder(showDirectoryPicker, { id: 'sd-card', mode: 'readwrite' });
  if (folder) await openFolder(folder, services);
}

async function openFolder(folder: FileSystemDirectoryHandle, services: ConnectServices) {
  const { browser, connections, transfers } = services;
  const folderCard = new FolderCard(folder);
  let display: CardDisplay | undefined;
  const connection = new Connection({
    way: 'folder',
    get model() {
      return display?.id;
    },
    card: exactCard(folderCard),
    // Android's browser copies each write back from its cache.
    can: { ...CARD_CAPABILITIES, writeAtomically: !browser.isAndroid },
    reopen: () => openFolder(folder, services),
    release: () => folderCard.close(),
  });
  const { card } = connection;
  try {
    // The top of a drive is called "\" on Windows.
    const name = /[^/\\]/.test(folder.name) ? folder.name : '';
    const verdict = await judgeFolder(card);
    const answer = verdict === 'card' ? {} : await askAboutFolder(name, verdict, CARD_DISPLAYS);
    if (!answer) return;
    const { setUpFor } = answer;
    // The answer was about the card that was there when the question came up.
    await connection.checkCard();
    display = setUpFor ?? (await modelOf(card, CARD_DISPLAYS));
    if (setUpFor) {
      const label = () => msg('Setting up the card');
      await transfers.run(connection, label, (job) => setUpCard(card, setUpFor, job));
    }
    connections.useConnection(connection);
  } catch (error) {
    if (!connection.closed.aborted) throw error;
    await openFolder(folder, services);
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
