import type { ReactiveController, ReactiveElement } from 'lit';
import type { PictureEdit } from '../../../library/editing/picture-edit.ts';

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];
/** Text fields have an undo of their own, and in the others the keys are not about the edit. */
const KEEPS_ITS_KEYS = ':read-write, dialog, rd-library-panel';

/**
 * Gives the editor the keys for undo and redo, and tells its history where a step ends. A step is
 * all that one press does: a whole drag, a key that is held, or the typing in one field.
 */
export class UndoInput implements ReactiveController {
  private listening?: AbortController;
  private isKeyHeld = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly history: () => PictureEdit['history'],
  ) {}

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    const endStep = () => this.history().endStep();
    // On the window, since the focus falls to the page when a pressed button goes away.
    addEventListener('keydown', this.followKey, { signal, capture: true });
    addEventListener('keyup', this.followKey, { signal, capture: true });
    addEventListener('pointerdown', (event) => event.isPrimary && endStep(), { signal });
    // A screen reader works the controls with neither keys nor a pointer.
    addEventListener('click', endStep, { signal });
    this.host.renderRoot.addEventListener('change', () => this.isKeyHeld || endStep(), { signal });
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }

  private readonly followKey = (event: KeyboardEvent) => {
    this.isKeyHeld = event.repeat || event.type === 'keydown';
    const isKept = event
      .composedPath()
      .some((each) => each instanceof Element && each.matches(KEEPS_ITS_KEYS));
    if (isKept || MODIFIERS.includes(event.key)) return;
    if (!event.repeat) this.history().endStep();
    const command = event.type === 'keydown' && commandOf(event);
    if (!command) return;
    event.preventDefault();
    this.history()[command]();
  };
}

function commandOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent) {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  // A layout without Latin letters has its shortcuts where an English one does.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace('Key', '');
  if (letter === 'Z') return shiftKey ? 'redo' : 'undo';
  return letter === 'Y' && ctrlKey && !shiftKey ? 'redo' : undefined;
}
