import { msg } from '@lit/localize';
import { Problem } from '../../support/problem.ts';
import type { Inbox } from '../inbox.ts';
import { loadPart } from '../shared/load-part.ts';

/** A drag repeats its event every 350 ms or so, but has no dependable event for leaving. */
const DRAG_ENDED_AFTER_MS = 600;
/** What a link becomes when it is dragged to the desktop. */
const SHORTCUT_FILE = /\.(url|webloc)$/i;

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: FileSystemFileHandle[] }) => void): void;
}

/** Takes pictures that are dropped or pasted anywhere, or opened with the installed app. */
export function receiveFiles(window: Window & { launchQueue?: LaunchQueue }, inbox: Inbox): void {
  let hintTimer: ReturnType<typeof setTimeout> | undefined;
  let isOwnDrag = false;
  window.addEventListener('dragstart', () => (isOwnDrag = true));
  window.addEventListener('dragend', () => (isOwnDrag = false));

  window.addEventListener('dragover', (event) => {
    if (hasFiles(event.dataTransfer)) {
      inbox.hovering.set(!event.defaultPrevented);
      clearTimeout(hintTimer);
      hintTimer = setTimeout(() => inbox.hovering.set(false), DRAG_ENDED_AFTER_MS);
    } else if (isInTextField(event)) return;
    // Otherwise the browser would leave the app to show the dropped file or link.
    event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    const data = event.dataTransfer;
    if (event.defaultPrevented || !data || (!hasFiles(data) && isInTextField(event))) return;
    event.preventDefault();
    if (hasFiles(data) || !isOwnDrag) receive(data, inbox);
  });
  window.addEventListener('paste', (event) => {
    const data = event.clipboardData;
    // Office programs copy text together with a picture of it.
    const isTextForField = isInTextField(event) && data?.types.includes('text/plain');
    if (event.defaultPrevented || !data || isTextForField) return;
    event.preventDefault();
    receive(data, inbox);
  });
  window.launchQueue?.setConsumer(({ files }) => {
    void Promise.all(files.map((handle) => handle.getFile())).then((all) => inbox.deliver(all));
  });
}

/** Must run during the event, after which the browser empties `data`. */
function receive(data: DataTransfer, inbox: Inbox): void {
  const files = [...data.items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return (entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : item.getAsFile()) ?? [];
  });
  if (files.some(({ name }) => !SHORTCUT_FILE.test(name))) {
    inbox.deliver(files);
    return;
  }

  const [address, text] = [data.getData('text/uri-list'), data.getData('text/plain')];
  if (files.length > 0) inbox.failure.set(new Problem('library/link', {}));
  else if (address || text) {
    const name = msg('Pasted picture');
    loadPart(import('../../library/intake/pasted-text.ts'))
      .then(({ pictureIn }) => pictureIn(text, name) ?? pictureIn(address, name))
      .then((file) => inbox.deliver(file ? [file] : []))
      .catch((error: unknown) => inbox.failure.set(error));
  }
}

function hasFiles(data: DataTransfer | null): boolean {
  return data?.types.includes('Files') ?? false;
}

function isInTextField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches(':read-write');
}
