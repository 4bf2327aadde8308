import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { Activity, type Report } from '../shared/activity.ts';

/** As many activities as run at once, so that a later one never hides an earlier one's failure. */
export class Reports {
  private readonly activities: Activity[];

  constructor(private readonly host: ReactiveControllerHost) {
    this.activities = [new Activity(host)];
  }

  /** Shows `text` while `task` runs, then what it resolves to, or its failure. Never rejects. */
  run(text: Report, task: () => Promise<Report | undefined>): Promise<void> {
    this.clearFinished();
    let activity = this.activities.find(({ busy }) => !busy);
    if (!activity) this.activities.push((activity = new Activity(this.host)));
    return activity.run(text, task);
  }

  clearFinished(): void {
    for (const activity of this.activities) if (!activity.busy) activity.reset();
  }

  render(): TemplateResult[] {
    return this.activities.map((activity) => activity.render());
  }
}
