import { ConnectAttempt } from '../../../src/boot-rom/connect-attempt.ts';
import { walk } from '../../../src/card/operations.ts';
import { ConnectionManager } from '../../../src/connection/connection-manager.ts';
import { expect } from '../../support/expect.js';
import { BoardModel } from '../model/board-model.js';
import { SdCardModel } from '../model/sd-card-model.js';

const boards = [];

/** A display that runs its firmware. Check it with `afterEach(expectNoViolations)`. */
export function boardWith(disk, { card, ...traits } = {}) {
  const board = new BoardModel(disk && new SdCardModel(disk, card), traits);
  boards.push(board);
  return board;
}

export function expectNoViolations() {
  expect(boards.flatMap(({ rom }) => rom?.violations.splice(0) ?? [])).to.deep.equal([]);
}

/** Goes the way that the app goes. Resolves to the attempt too, whether it worked or not. */
export async function tryToConnect(board, options) {
  const connections = new ConnectionManager();
  const attempt = new ConnectAttempt(connections, board, options);
  await attempt.finished;
  const connection = connections.current;
  return { board, attempt, connection, card: connection?.card, error: attempt.state.value.error };
}

export async function connectReadOnly(disk, traits) {
  const result = await tryToConnect(boardWith(disk, traits).pressBootAndReset());
  expectNoViolations();
  if (result.error) throw new Error(result.attempt.report.text(), { cause: result.error });
  return result;
}

export async function connect(disk, traits) {
  const result = await connectReadOnly(disk, traits);
  await result.connection.writeLock.unlock();
  return result;
}

export async function filesOn(card) {
  const files = {};
  for await (const { kind, path } of walk(card, '/')) {
    if (kind === 'file') files[path] = await card.read(path);
  }
  return files;
}
