import type { Credentials } from '../../connection/control.ts';
import { sameBytes } from '../../support/bytes.ts';
import { Form } from '../form.ts';

const NO_WIFI: Credentials = { name: new Uint8Array(), password: new Uint8Array() };

/** Name and password are one field, so that no edit pairs one card's half with another's. */
export class WifiForm extends Form<{ credentials: Credentials }> {
  /** Whether an edit was dropped for another card, and nothing has been typed since. */
  wasDropped = false;

  constructor(saved: () => Credentials | undefined, onChange: () => void) {
    super(() => ({ credentials: saved() ?? NO_WIFI }), onChange);
  }

  override edit(change: { credentials: Credentials }): void {
    this.wasDropped = false;
    super.edit(change);
  }

  /** Drops an edit in which one half is still the previous card's, and not the owner's typing. */
  followCard(previous: Credentials, present: Credentials): void {
    const { credentials } = this.value;
    const isBorrowed = (half: keyof Credentials) =>
      previous[half].length > 0 &&
      sameBytes(credentials[half], previous[half]) &&
      !sameBytes(credentials[half], present[half]);
    if (!isBorrowed('name') && !isBorrowed('password')) return;
    this.wasDropped = true;
    this.discard();
  }
}
