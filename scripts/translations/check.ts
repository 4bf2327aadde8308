// Fails on a translation that is missing, unused or out of date.
import { readConfigFileAndWriteSchema } from '@lit/localize-tools/lib/config.js';
import { RuntimeLitLocalizer } from '@lit/localize-tools/lib/modes/runtime.js';
import { printDiagnostics } from '@lit/localize-tools/lib/typescript.js';
import { readFileSync } from 'node:fs';
import { findFaults } from './faults.ts';
import { readXliff } from './xliff.ts';

type RuntimeConfig = ConstructorParameters<typeof RuntimeLitLocalizer>[0];

const config = readConfigFileAndWriteSchema('lit-localize.json') as RuntimeConfig;
const { messages, errors } = new RuntimeLitLocalizer(config).extractSourceMessages();
if (errors.length > 0) {
  printDiagnostics(errors);
  process.exitCode = 1;
}

const sources = messages.map(({ name, contents }) => ({
  id: name,
  source: contents.map((part) =>
    typeof part === 'string' ? part : { id: String(part.index), code: part.untranslatable },
  ),
}));
for (const locale of config.targetLocales) {
  const path = `translations/${locale}.xlf`;
  const faults = findFaults(sources, readXliff(readFileSync(path, 'utf8')));
  if (faults.length === 0) continue;
  console.error(`${faults.join('\n')}\n\nRun \`npm run messages\`, then complete ${path}.`);
  process.exitCode = 1;
}
