import { Form } from '../../src/settings/form.ts';
import { expect } from '../support/expect.js';

describe('Form', () => {
  let saved;
  let form;
  beforeEach(() => {
    saved = { a: 1, b: 1 };
    form = new Form(
      () => saved,
      () => undefined,
    );
    form.edit({ a: 2 });
  });

  it('keeps an edit while the saved values change under it, but not one that was typed back', () => {
    form.edit({ b: 5 });
    form.edit({ b: 1 });
    saved = { a: 3, b: 3 };
    expect(form.value).to.deep.equal({ a: 2, b: 3 });
  });

  it('keeps an edit that could not be saved', async () => {
    await expect(form.save(() => Promise.reject(new Error('no')))).to.be.rejected;
    expect(form.isUnsaved).to.equal(true);
  });

  it('keeps what is typed during a save, even the old value', async () => {
    await form.save(async (value) => {
      form.edit({ a: 1, b: 5 });
      saved = value;
    });
    expect([saved, form.value]).to.deep.equal([
      { a: 2, b: 1 },
      { a: 1, b: 5 },
    ]);
  });
});
