const MAX_WARNINGS = 100;

/** The warnings of one load: each cause once, at the first place that has it. */
export class Warnings {
  readonly messages: string[] = [];
  private readonly causes = new Set<string>();

  add(path: string, line: number, cause: string): void {
    if (this.causes.has(cause) || this.causes.size > MAX_WARNINGS) return;
    this.causes.add(cause);
    const full = this.causes.size > MAX_WARNINGS;
    this.messages.push(full ? 'Further warnings are left out.' : `${path}, line ${line}: ${cause}`);
  }
}
