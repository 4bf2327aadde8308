import axe from 'axe-core';
import { expect } from '../../support/expect.js';

/** Fails on anything that axe-core finds, and on a page wider than its window. */
export async function expectAccessible(page) {
  // Screens load on demand.
  await page.locator('h1').first().waitFor({ state: 'attached' });
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const findings = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ preload: false, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  });
  expect(findings, findings.join('\n')).to.deep.equal([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, 'pixels of sideways scrolling').to.be.at.most(0);
}
