import { ContextProvider } from '@lit/context';
import { msg, str } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { cache } from 'lit/directives/cache.js';
import { until } from 'lit/directives/until.js';
import '../connect/connect-panel.ts';
import '../connect/welcome.ts';
import { language } from '../messages/language.ts';
import type { Updates } from '../offline/updates.ts';
import { servicesContext, type Services } from '../services.ts';
import { baseStyles } from '../shared/base.styles.ts';
import { lazyFailureNotice } from '../shared/lazy-failure-notice.ts';
import { loadPart } from '../shared/load-part.ts';
import { watch } from '../shared/watch.ts';
import './app-header.ts';
import './connection-notices.ts';
import './cut-off-notice.ts';
import './drop-hint.ts';
import './language-offer.ts';
import { DISPLAY, IMAGES, PAIR, routeFor, SETUP, type Route } from './routes.ts';
import { SCREENS } from './screens.ts';
import './transfer-tray.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

@customElement('rd-app')
export class App extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 100dvh;
      }
      main {
        flex: 1;
        width: 100%;
        max-width: 78rem;
        margin-inline: auto;
        padding: var(--space-5);
      }
      main:focus-visible {
        outline: none;
      }
      footer {
        padding-bottom: var(--space-4);
        font-size: 0.75rem;
        text-align: center;
      }
      footer a {
        color: var(--text-muted);
        font-weight: inherit;
      }
      /* This element is defined only once the Display screen has loaded. */
      rd-set-up-offer:not(:defined) {
        display: none;
      }
      @media (width < 52rem) {
        main {
          padding: var(--space-4) var(--space-3);
        }
        footer {
          padding-bottom: 5rem;
        }
      }
    `,
  ];

  @state() private route = routeFor(location.hash);
  @state() private failure?: { route: Route; error: unknown };
  @query('main') private main?: HTMLElement | null;

  constructor(
    private readonly services: Services,
    private readonly updates: Updates,
  ) {
    super();
    // On the body, so that dialogs outside this element find the services too.
    new ContextProvider(document.body, { context: servicesContext, initialValue: services });
    watch(this, () => services.connections.state);
    watch(this, () => updates.available);
    services.inbox.arrivals.subscribe(() => (location.hash = IMAGES.hash));
    window.addEventListener('hashchange', () => this.followAddress());
  }

  private get isWelcoming(): boolean {
    return this.route === DISPLAY && this.services.connections.state.value.phase === 'idle';
  }

  override willUpdate() {
    document.documentElement.lang = language.value;
  }

  override render() {
    const { route, failure } = this;
    const idle = this.services.connections.state.value.phase === 'idle';
    const offersWays = this.isWelcoming || route === SETUP || route === PAIR;
    return html`<rd-app-header .route=${route}></rd-app-header>
      <main class="stack" tabindex="-1">
        <rd-language-offer></rd-language-offer>
        ${this.updates.available.value ? until(this.renderUpdateOffer()) : nothing}
        <rd-cut-off-notice></rd-cut-off-notice>
        ${idle && !offersWays ? html`<rd-connect-panel compact></rd-connect-panel>` : nothing}
        <rd-connection-notices .route=${route}></rd-connection-notices>
        <rd-set-up-offer></rd-set-up-offer>
        ${failure?.route === route ? lazyFailureNotice(failure.error) : nothing}
        ${cache(this.isWelcoming ? html`<rd-welcome></rd-welcome>` : SCREENS[route.hash].render())}
      </main>
      <footer>
        <a href="third-party-licences.txt" target="_blank">${msg('Open-source licences')}</a>
      </footer>
      <rd-transfer-tray></rd-transfer-tray>
      <rd-drop-hint></rd-drop-hint>`;
  }

  override updated() {
    const { route } = this;
    document.title = msg(str`${route.title()} · RD Studio`);
    if (this.isWelcoming || this.failure?.route === route) return;
    loadPart(SCREENS[route.hash].load()).catch(
      (error: unknown) => (this.failure = { route, error }),
    );
  }

  private renderUpdateOffer() {
    return loadPart(import('../offline/update-offer.ts')).then(
      () => html`<rd-update-offer .updates=${this.updates}></rd-update-offer>`,
      lazyFailureNotice,
    );
  }

  private followAddress() {
    const route = routeFor(location.hash);
    if (route === this.route) return;
    this.route = route;
    window.scrollTo(0, 0);
    this.main?.focus({ preventScroll: true });
  }
}
