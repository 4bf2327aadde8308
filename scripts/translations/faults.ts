import type { Part, Unit } from './xliff.ts';

/** A message as the source code has it. */
export type SourceMessage = Pick<Unit, 'id' | 'source'>;

/** What keeps a catalogue from being a whole and exact translation of `messages`. */
export function findFaults(messages: readonly SourceMessage[], units: readonly Unit[]): string[] {
  const unitsById = new Map(units.map((unit) => [unit.id, unit]));
  const ids = new Set(messages.map(({ id }) => id));
  const faults = messages.flatMap((message) => {
    const fault = faultOf(message, unitsById.get(message.id));
    return fault ? `${fault}: ${describe(message)}` : [];
  });
  const unused = units.filter(({ id }) => !ids.has(id));
  return [...faults, ...unused.map((unit) => `Unused: ${describe(unit)}`)];
}

function faultOf(message: SourceMessage, unit: Unit | undefined): string | undefined {
  if (!unit?.target) return 'Not translated';
  if (shapeOf(unit.source) !== shapeOf(message.source)) return 'The English has changed';
  if (placeholdersOf(unit.target) !== placeholdersOf(unit.source)) return 'Wrong placeholders';
  return undefined;
}

function shapeOf(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : `{${part.id}}`)).join('');
}

function placeholdersOf(parts: readonly Part[]): string {
  const placeholders = parts.filter((part) => typeof part !== 'string');
  return placeholders
    .map(({ id, code }) => `${id} ${code}`)
    .sort()
    .join();
}

function describe({ id, source }: SourceMessage): string {
  return `${id} “${shapeOf(source).replace(/\s+/g, ' ')}”`;
}
