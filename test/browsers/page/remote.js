// Takes the steps that the test's server sends, and posts back how each went.

import * as steps from './steps.js';

new EventSource('/steps').onmessage = async ({ data }) => {
  const { id, name, args } = JSON.parse(data);
  const outcome = await steps[name](...args).then(
    (value) => ({ value }),
    (error) => ({ failure: `${error}` }),
  );
  await fetch('/outcome', { method: 'POST', body: JSON.stringify({ id, ...outcome }) });
};
