import { BootRomError } from './boot-rom-error.ts';

/** A technical log for an owner to send us, never translated. It holds no file's name or content. */
export class BootRomReport {
  private readonly lines: string[] = [];
  private readonly counters: (() => string)[] = [];

  note(line: string): void {
    this.lines.push(line);
  }

  noteFailure(error: unknown): void {
    const detail = error instanceof BootRomError && error.detail ? ` (${error.detail})` : '';
    this.note(`Stopped: ${error instanceof Error ? error.message : String(error)}${detail}`);
  }

  /** Adds a line at the end that is worked out when the report is read. */
  count(line: () => string): void {
    this.counters.push(line);
  }

  text(): string {
    const counts = this.counters.map((line) => line());
    return `${['RD Studio boot ROM report', '', ...this.lines, ...counts].join('\n')}\n`;
  }
}
