import { onSingleClick } from '../../../src/ui/files/single-click.ts';
import { expect } from '../../support/expect.js';

describe('a double click on a name', () => {
  it('does not press the button that its first click brings into view', () => {
    const presses = [];
    const [name, next] = ['name', 'next'].map(() => document.createElement('button'));
    name.onclick = onSingleClick(() => presses.push('name'));
    next.onclick = () => presses.push('next');
    document.body.append(name, next);
    const click = (target, detail) => target.dispatchEvent(new MouseEvent('click', { detail }));
    click(name, 1);
    click(next, 2);
    expect(presses).to.deep.equal(['name']);
    click(next, 1);
    click(next, 2);
    expect(presses).to.deep.equal(['name', 'next', 'next']);
    for (const each of [name, next]) each.remove();
  });
});
