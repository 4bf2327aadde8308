import { eventually, expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  field,
  goTo,
  NARROW,
  openApp,
  seeAlert,
} from './support/app.js';

const langOf = (page) => page.locator('html').getAttribute('lang');

describe('Languages', () => {
  afterEach(closeApps);

  it('switch at once, on hidden screens and in messages too, and keep edits and the connection', async () => {
    const { page } = await openApp({ pseudo: false });
    await connectDemo(page);
    await goTo(page, 'Files');
    await button(page, 'Back up').waitFor();
    await goTo(page, 'Display');
    await field(page, 'Network name').fill('Garden shed');
    await button(page, 'Save Wi-Fi').click();
    await seeAlert(page, 'could not find');

    await field(page, 'Language').selectOption('Deutsch');
    await seeAlert(page, /nicht .*f[iu]nden/);
    expect(await field(page, 'Netzwerkname').inputValue()).to.equal('Garden shed');
    expect([await langOf(page), await page.title()]).to.deep.equal(['de', 'Display · RD Studio']);
    await page.getByRole('banner').getByText('Demo-Display').waitFor();
    await page.getByRole('link', { name: 'Dateien', exact: true }).click();
    await button(page, 'Sichern').waitFor();

    await field(page, 'Sprache').selectOption('English');
    await button(page, 'Back up').waitFor();
    expect(await langOf(page)).to.equal('en');
  });

  it('start in English, offer German to a German browser, and remember the answer', async () => {
    const { page } = await openApp({ pseudo: false, locale: 'de-AT', viewport: NARROW });
    await button(page, 'Connect over USB').waitFor();
    await button(page, 'Auf Deutsch anzeigen').click();
    await button(page, 'Über USB verbinden').waitFor();
    await page.reload();
    await button(page, 'Über USB verbinden').waitFor();
    await expectAccessible(page);

    await field(page, 'Sprache').selectOption('English');
    await button(page, 'Connect over USB').waitFor();
    await page.reload();
    await button(page, 'Connect over USB').waitFor();
    expect(await button(page, 'Auf Deutsch anzeigen').count()).to.equal(0);
  });

  it('stay English, and say why, where German cannot be loaded', async () => {
    const { page } = await openApp({ pseudo: false });
    await page.route('**/assets/de-*', (route) => route.abort());
    await field(page, 'Language').selectOption('Deutsch');
    await seeAlert(page, 'could not be loaded');
    await eventually(async () => expect(await field(page, 'Language').inputValue()).to.equal('en'));
  });

  it('have a pseudo-language, which finds text and labels that are no messages', async () => {
    const { page, close } = await openApp({ pseudo: true });
    await button(page, 'Connect over USB').evaluate((element) => {
      element.append('loose words');
      element.title = 'loose title';
    });
    const { actual } = await expect(close()).to.be.rejected;
    expect(actual.match(/“.*”/g)).to.include.members(['“loose words”', '“loose title”']);
  });
});
