import { msg, str } from '@lit/localize';
import { html, nothing } from 'lit';
import { displayFor } from '../../displays/registry.ts';
import type { Project } from '../../rdlink/find-project.ts';
import type { PatchPlan } from '../../rdlink/plan.ts';
import { SKETCH_PATH } from '../../rdlink/stock-sketches.ts';
import { formatList, plural } from '../messages/format.ts';
import { notice } from '../shared/notice.ts';
import { renderHunks } from './hunks.ts';

const MOST_NAMES = 6;

export function renderProject({ path, stock }: Project) {
  const { name } = displayFor(stock.model);
  return html`<p>
    <strong>${msg(str`This is the firmware of the ${name}.`)}</strong><br />
    <code class="muted" translate="no">${path}</code>
  </p>`;
}

/** What "Apply changes" will do. */
export function renderPlan(plan: PatchPlan, keepDrawing: () => void) {
  const { hunks, lostEdits, libraryPath } = plan;
  const [lost, version] = [namesOf(lostEdits), plan.version];
  const facts = describeLibraryChanges(plan);
  return html`<p>${describeGoal(plan)}</p>
    ${renderPlayerNotice(plan, keepDrawing)}
    ${
      hunks.length > 0
        ? html`<div>
            <h3><code translate="no">${SKETCH_PATH}</code></h3>
            ${renderHunks(hunks)}
          </div>`
        : nothing
    }
    ${
      facts.length > 0
        ? html`<div>
            <h3><code translate="no">${libraryPath}</code></h3>
            <ul>
              ${facts.map((fact) => html`<li>${fact}</li>`)}
            </ul>
          </div>`
        : nothing
    }
    ${lost && notice('warning', msg(str`You have edited files of RdLink, and version ${version} takes their place. Copy what you want to keep first: ${lost}`))}`;
}

function renderPlayerNotice(plan: PatchPlan, keepDrawing: () => void) {
  const { goal, lacksFrameTimer, replacedDrawing } = plan;
  if (goal === 'add-without-player') {
    return notice(
      'info',
      msg('Your firmware goes on drawing, so there is no playlist, hours or live view.'),
    );
  }
  if (lacksFrameTimer) {
    return notice(
      'info',
      msg(
        'This firmware does not time its frames by “lastUpdate”, so it goes on drawing, with no playlist, hours or live view. For those, start from the newest published firmware.',
      ),
    );
  }
  if (replacedDrawing.length === 0) return nothing;
  const files = formatList(replacedDrawing);
  return notice(
    'warning',
    html`${msg(str`The drawing in ${files} is not the published one. RdLink’s player draws in its place, so your changes to it will no longer show.`)}
      <div class="row">
        <button class="small" @click=${keepDrawing}>${msg('Keep my drawing')}</button>
      </div>`,
  );
}

function describeGoal({ goal, version, installedVersion: old }: PatchPlan): string {
  if (goal === 'remove') return msg('These changes remove RdLink.');
  return old && old !== version
    ? msg(str`These changes update RdLink from ${old} to ${version}.`)
    : msg(str`These changes add RdLink ${version}.`);
}

function describeLibraryChanges({ changes, kept }: PatchPlan): string[] {
  const inLibrary = changes.filter(({ path }) => path !== SKETCH_PATH);
  const written = inLibrary.filter(({ bytes }) => bytes).length;
  const removed = inLibrary.length - written;
  const yours = namesOf(kept);
  const facts = [
    written > 0 &&
      plural(written, (count) => ({
        one: msg(str`${count} file of RdLink will be written.`),
        other: msg(str`${count} files of RdLink will be written.`),
      })),
    removed > 0 &&
      plural(removed, (count) => ({
        one: msg(str`${count} file of RdLink will be deleted.`),
        other: msg(str`${count} files of RdLink will be deleted.`),
      })),
    yours && msg(str`What you added or edited there stays: ${yours}`),
  ];
  return facts.flatMap((fact) => fact || []);
}

function namesOf(paths: readonly string[]): string {
  return paths.length > MOST_NAMES
    ? `${paths.slice(0, MOST_NAMES).join(', ')} …`
    : formatList(paths);
}
