import { LitElement } from 'lit';
import { language } from '../messages/language.ts';
import { watch } from './watch.ts';

/** An element that renders again when the language changes, or has changed while it was away. */
export class LocalizedElement extends LitElement {
  constructor() {
    super();
    watch(this, () => language);
  }
}
