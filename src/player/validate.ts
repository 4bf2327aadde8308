import { utf8 } from '../support/bytes.ts';
import type { ProblemData } from '../support/problem.ts';
import { MINUTES_PER_DAY, PLAYER_LIMITS, type Programme, type Screen } from './programme.ts';

const isWhole = (value: number, min: number, max: number) =>
  Number.isInteger(value) && value >= min && value <= max;

/** Whatever the player's file could not hold, or the player would skip. */
export function programmeProblems({ playlist, hours }: Programme): ProblemData[] {
  const limits = PLAYER_LIMITS;
  const problems: ProblemData[] = [];
  if (playlist.length > limits.items) {
    problems.push({ code: 'player/too-many-items', facts: { max: limits.items } });
  }
  if (hours.length > limits.hours) {
    problems.push({ code: 'player/too-many-hours', facts: { max: limits.hours } });
  }
  playlist.forEach(({ seconds }, item) => {
    if (isWhole(seconds, 1, limits.seconds)) return;
    problems.push({ code: 'player/bad-seconds', facts: { item, max: limits.seconds } });
  });
  hours.forEach(({ from, to, brightness }, index) => {
    if (from === to || ![from, to].every((time) => isWhole(time, 0, MINUTES_PER_DAY - 1))) {
      problems.push({ code: 'player/bad-times', facts: { hours: index } });
    }
    if (!isWhole(brightness, 0, limits.brightness)) {
      const facts = { hours: index, max: limits.brightness };
      problems.push({ code: 'player/bad-brightness', facts });
    }
  });
  const screens = [...playlist, ...hours].flatMap(({ screen }) => screen ?? []);
  return [...problems, ...screens.flatMap((screen) => screenProblem(screen) ?? [])];
}

export function screenProblem(screen: Screen): ProblemData | undefined {
  if ('mode' in screen) {
    if (isWhole(screen.mode, 0, PLAYER_LIMITS.mode)) return undefined;
    return { code: 'player/bad-mode', facts: screen };
  }
  // eslint-disable-next-line no-control-regex -- A line cannot hold them, or end in a space.
  const isOneLine = /^\/[^\x00-\x1f]*(?<! )$/.test(screen.path);
  if (isOneLine && utf8(screen.path).length <= PLAYER_LIMITS.pathBytes) return undefined;
  return { code: 'player/bad-path', facts: screen };
}
