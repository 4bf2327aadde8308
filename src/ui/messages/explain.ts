import { toProblemData, type ProblemFacts } from '../../support/problem.ts';
import { APP_PROBLEMS } from './problems/app.ts';
import { BOOT_ROM_PROBLEMS } from './problems/boot-rom.ts';
import { CARD_PROBLEMS } from './problems/card.ts';
import { CONNECTION_PROBLEMS } from './problems/connection.ts';
import { CONVERT_PROBLEMS } from './problems/convert.ts';
import { DISPLAYS_PROBLEMS } from './problems/displays.ts';
import { FILES_PROBLEMS } from './problems/files.ts';
import { LIBRARY_PROBLEMS } from './problems/library.ts';
import { LINK_PROBLEMS } from './problems/link.ts';
import { PAIRING_PROBLEMS } from './problems/pairing.ts';
import { PLAYER_PROBLEMS } from './problems/player.ts';
import { PROVISIONING_PROBLEMS } from './problems/provisioning.ts';
import { RDLINK_PROBLEMS } from './problems/rdlink.ts';
import { RECOVERY_PROBLEMS } from './problems/recovery.ts';
import { SETTINGS_PROBLEMS } from './problems/settings.ts';
import { SETUP_PROBLEMS } from './problems/setup.ts';
import { TRANSFER_PROBLEMS } from './problems/transfer.ts';
import { VIDEO_PROBLEMS } from './problems/video.ts';
import { ZIP_PROBLEMS } from './problems/zip.ts';
import { wordBy, type Explanation } from './wording.ts';

export const explainData = wordBy<ProblemFacts, Explanation>({
  ...APP_PROBLEMS,
  ...BOOT_ROM_PROBLEMS,
  ...CARD_PROBLEMS,
  ...CONNECTION_PROBLEMS,
  ...CONVERT_PROBLEMS,
  ...DISPLAYS_PROBLEMS,
  ...FILES_PROBLEMS,
  ...LIBRARY_PROBLEMS,
  ...LINK_PROBLEMS,
  ...PAIRING_PROBLEMS,
  ...PLAYER_PROBLEMS,
  ...PROVISIONING_PROBLEMS,
  ...RDLINK_PROBLEMS,
  ...RECOVERY_PROBLEMS,
  ...SETTINGS_PROBLEMS,
  ...SETUP_PROBLEMS,
  ...TRANSFER_PROBLEMS,
  ...VIDEO_PROBLEMS,
  ...ZIP_PROBLEMS,
});

/** Any error in the owner's words and language. Call it while rendering, and keep the error. */
export function explain(error: unknown): Explanation {
  return explainData(toProblemData(error));
}
