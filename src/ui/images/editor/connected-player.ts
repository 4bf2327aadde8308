import type { ReactiveControllerHost } from 'lit';
import type { Connection } from '../../../connection/connection.ts';
import { readPlayerFile } from '../../../player/player-file.ts';
import { EMPTY_PROGRAMME, type Formats } from '../../../player/programme.ts';
import type { Services } from '../../services.ts';
import { PerConnection } from '../../shared/per-connection.ts';

interface PlayerState {
  connection: Connection;
  formats: Formats;
}

/** Whether RdLink's player draws on the connected display, so that a preview can draw as it does. */
export class ConnectedPlayer {
  private readonly player: PerConnection<PlayerState>;

  constructor(
    private readonly host: ReactiveControllerHost,
    services: () => Services,
  ) {
    this.player = new PerConnection(host, services, {
      create: (connection) => ({ connection, formats: EMPTY_PROGRAMME.formats }),
      // Where the card cannot be read, the preview's clock just keeps the default formats.
      refresh: (state) => void this.readFormats(state).catch(() => undefined),
    });
  }

  /** Absent where the stock firmware would draw a picture for this display. */
  formatsOn(displayId: string): Formats | undefined {
    const { connection, formats } = this.player.state ?? {};
    return connection?.can.play && connection.model === displayId ? formats : undefined;
  }

  private async readFormats(state: PlayerState): Promise<void> {
    if (!state.connection.can.play) return;
    state.formats = (await readPlayerFile(state.connection.card)).programme.formats;
    this.host.requestUpdate();
  }
}
