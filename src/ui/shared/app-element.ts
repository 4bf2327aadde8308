import { consume } from '@lit/context';
import { servicesContext, type Services } from '../services.ts';
import { LocalizedElement } from './localized-element.ts';

/** An element that uses the app's services. They are there from `connectedCallback` on. */
export class AppElement extends LocalizedElement {
  @consume({ context: servicesContext })
  protected services!: Services;
}
