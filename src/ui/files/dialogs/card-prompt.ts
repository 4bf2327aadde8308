import { html, nothing } from 'lit';
import { Prompt } from '../../shared/prompt.ts';
import { watch } from '../../shared/watch.ts';
import '../../shell/away-notice.ts';

/** A dialog that waits for the card. It covers the page's "Reconnect", so it shows its own. */
export abstract class CardPrompt<Answer> extends Prompt<Answer> {
  constructor() {
    super();
    watch(this, () => this.services.connections.state);
  }

  protected renderAwayNotice(): unknown {
    const isAway = this.services.connections.state.value.phase === 'away';
    return isAway ? html`<rd-away-notice></rd-away-notice>` : nothing;
  }
}
