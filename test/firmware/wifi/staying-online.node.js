import { useWorkbench } from '../workbench.js';
import { CASES, hangUp, HOME, MINUTE } from './cases.js';

for (const binding of ['esp32-usbcdc', 'pico', 'pico-old']) {
  describe(`A display on ${binding}`, () => {
    const bench = useWorkbench();
    const hang = (options) => hangUp(bench, binding, options);

    for (const [name, check] of Object.entries(CASES)) it(name, () => check(hang));

    if (binding === 'esp32-usbcdc') {
      it('gives up a join for someone who comes while the access point is still open', async () => {
        const display = await hang();
        await display.change({ networks: [HOME] });
        for (let second = 0; second < 60 && display.globals().joins < 2; second++)
          await display.run(1);
        await display.change({ visitors: 1 });
        await display.expectAccessPointAfter(MINUTE, { joins: 2 });
      });
    }
  });
}
