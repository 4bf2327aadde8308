import { openSource } from '../../../src/convert/open-source.ts';
import { RD56C } from './convert.js';

export async function everyday(name) {
  return (await fetch(`/test/fixtures/everyday/${name}`)).blob();
}

/**
 * A file, or the everyday file of that name, converted as when it is added: with the suggested
 * settings, or those of an offer.
 */
export async function added(file, { offer, display = RD56C } = {}) {
  const opened = await openSource(typeof file === 'string' ? await everyday(file) : file);
  try {
    const suggestion = await opened.suggest(display);
    const { settings } = offer ? suggestion.offers.find(({ code }) => code === offer) : suggestion;
    return { ...suggestion, ...(await opened.convert(settings, display)), settings };
  } finally {
    opened.close();
  }
}

export async function suggested(file, display = RD56C) {
  const opened = await openSource(typeof file === 'string' ? await everyday(file) : file);
  return opened.suggest(display).finally(() => opened.close());
}
