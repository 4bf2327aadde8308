import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { Activity } from '../shared/activity.ts';
import { baseStyles } from '../shared/base.styles.ts';
import '../shared/dialog.ts';
import { download } from '../shared/download.ts';
import { icon } from '../shared/icon.ts';
import { loadPart } from '../shared/load-part.ts';
import { LocalizedElement } from '../shared/localized-element.ts';

/** A button that explains how to add RdLink to the firmware, and hands out the library. */
@customElement('rd-get-rdlink')
export class GetRdLink extends LocalizedElement {
  static override styles = [
    baseStyles,
    css`
      rd-dialog {
        --dialog-width: 38rem;
      }
      li + li {
        margin-top: var(--space-3);
      }
      pre {
        margin-block: var(--space-2);
        padding: var(--space-3);
        border-radius: var(--radius);
        background: var(--surface-sunken);
        color: var(--text-muted);
        font-size: clamp(0.6875rem, 3vw, 0.875rem);
        white-space: pre-wrap;
      }
      ins {
        color: var(--accent);
        font-weight: 700;
        text-decoration: none;
      }
    `,
  ];

  @state() private open = false;
  private readonly activity = new Activity(this);

  override render() {
    return html`<button class="small" @click=${() => (this.open = true)}>
        ${icon('chip')}Get RdLink
      </button>
      ${this.open ? this.renderSteps() : nothing}`;
  }

  private renderSteps() {
    return html`<rd-dialog
      heading="Add RdLink to your firmware"
      @close=${() => (this.open = false)}
    >
      <p>
        RdLink is a small library that makes the display answer over USB. Everything else works as
        before.
      </p>
      <ol>
        <li>
          Download it, and unpack it into the <code>lib</code> folder of the firmware’s PlatformIO
          project.
        </li>
        <li>
          Add three lines to <code>src/main.cpp</code>:
          <pre><ins>#include &lt;RdLink.h&gt;</ins>

void setup() {
  <ins>RdLink.begin(wi56, myESP, myBMP);</ins>
  …
void loop() {
  <ins>RdLink.poll();</ins>
  …</pre>
          On the Pico display, write <code>myRP</code> in place of <code>myESP</code>.
        </li>
        <li>With the motor off, build and upload the firmware. Then connect over USB.</li>
      </ol>
      <p class="hint">
        RdLink is tested against models of the boards. It has not yet run on a real one.
      </p>
      ${this.activity.render()}
      <button slot="actions" class="primary" @click=${this.download}>
        ${icon('download')}Download RdLink.zip
      </button>
    </rd-dialog>`;
  }

  private download() {
    return this.activity.run('Packing…', async () => {
      const { packLibrary } = await loadPart(import('./library-zip.ts'));
      download('RdLink.zip', await packLibrary());
      return 'RdLink.zip is downloaded.';
    });
  }
}
