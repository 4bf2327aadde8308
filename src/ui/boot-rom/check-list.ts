import { msg } from '@lit/localize';
import { css, html, nothing } from 'lit';
import { isWarning, type Check } from '../../boot-rom/check.ts';
import { icon } from '../shared/icon.ts';
import { wordCheck } from './check-wording.ts';

export const checkListStyles = css`
  .checks {
    padding: 0;
    list-style: none;
    font-size: 0.9375rem;
  }
  .checks li {
    display: grid;
    grid-template-columns: auto 7.5rem minmax(0, 1fr);
    gap: 0 var(--space-3);
    padding-block: var(--space-2);
  }
  .checks li + li {
    border-top: 1px solid var(--line);
  }
  .checks .icon {
    margin-top: 0.125rem;
    color: var(--good);
  }
  .checks .warned .icon {
    color: var(--warning);
  }
  .checks strong {
    font-weight: 550;
  }
  @media (width < 30rem) {
    .checks li {
      grid-template-columns: auto minmax(0, 1fr);
    }
    .checks .muted {
      grid-column: 2;
    }
  }
`;

export function checkList(checks: readonly Check[]): unknown {
  if (checks.length === 0) return nothing;
  return html`<ul class="checks" aria-label=${msg('Self-test')}>
    ${checks.map(renderCheck)}
  </ul>`;
}

function renderCheck(check: Check) {
  const [name, finding] = wordCheck(check);
  const warning = isWarning(check);
  const result = html`<span class="visually-hidden"
    >, ${warning ? msg('warning') : msg('passed')}:</span
  >`;
  return html`<li class=${warning ? 'warned' : ''}>
    ${icon(warning ? 'warning' : 'done')}
    <strong>${name}${result}</strong>
    <span class="muted">${finding}</span>
  </li>`;
}
