import { html, nothing } from 'lit';
import type { Connection } from '../../connection/connection.ts';
import type { Selection } from '../../displays/modes.ts';
import { cardDisplayFor } from '../../displays/registry.ts';
import { PICTURES_FOLDER, SELECTION_NAMES, selectPicture } from '../../settings/selection.ts';
import { Problem } from '../../support/problem.ts';
import type { Services } from '../services.ts';
import { ask } from '../shared/ask.ts';
import { checkbox } from './fields.ts';
import { putOnCard, type ClashAnswer, type NamedFile } from '../../files/put-on-card.ts';

/** Sends one picture or a batch of them, through the app's transfer queue. */
export class Sender {
  private readonly connection: Connection;
  private choiceForAll?: ClashAnswer;

  constructor(
    private readonly services: Services,
    private readonly signal: AbortSignal,
    private readonly isBatch = false,
  ) {
    const connection = services.connections.current;
    if (!connection) throw new Problem('No display is connected.', 'Connect, then send again.');
    this.connection = connection;
  }

  /** Resolves to the file's path. */
  send(file: NamedFile): Promise<string> {
    return this.services.transfers.run(
      this.connection,
      () => `Sending ${file.name}`,
      ({ signal, onProgress }) => {
        const job = { signal: AbortSignal.any([signal, this.signal]), onProgress };
        job.signal.throwIfAborted();
        return putOnCard(this.connection.card, file, (name) => this.askAbout(name), job);
      },
    );
  }

  /** With a `use`, it also puts the picture on show. Resolves to what to tell the owner. */
  async sendAs(file: NamedFile, use: Selection | undefined): Promise<string> {
    const path = await this.send(file);
    if (!use) return this.report(`Sent to ${path}.`);
    const { card, control, model } = this.connection;
    await selectPicture(card, use, path);
    const selected = `Sent to ${path} and selected as the ${SELECTION_NAMES[use]}.`;
    const mode = cardDisplayFor(model).card.modes.find(({ background }) => background === use);
    if (!control || !mode) return this.report(selected);
    await control.setMode(mode.number);
    return `${selected} The display is now in ${mode.name} mode.`;
  }

  /** Adds what is left for the owner to do, if anything. */
  report(sent: string): string {
    return this.connection.packChanges
      ? `${sent} To finish, choose “Download zip for the card”.`
      : sent;
  }

  private async askAbout(name: string): Promise<ClashAnswer> {
    if (this.choiceForAll) return this.choiceForAll;
    const forAll = {
      label: 'Do the same for the rest',
      value: false,
      change: (value: boolean) => (forAll.value = value),
    };
    const choice = await ask<ClashAnswer>({
      heading: `Replace “${name}”?`,
      body: html`<p>The card’s ${PICTURES_FOLDER} folder holds a different picture of that name.</p>
        ${this.isBatch ? checkbox(forAll) : nothing}`,
      choices: [
        { label: 'Keep both', value: 'keep-both' },
        { label: 'Replace', value: 'replace', look: 'primary' },
      ],
    });
    if (!choice) throw new DOMException('The owner dismissed the question.', 'AbortError');
    if (forAll.value) this.choiceForAll = choice;
    return choice;
  }
}
