const MOST_OF_A_KIND = 10;

/** Collects warnings, so that a slip repeated on every record of a large file takes one line. */
export class Warnings {
  private readonly byCause = new Map<string, { places: string[]; count: number }>();

  add(cause: string, record: number, column?: number): void {
    const seen = this.byCause.get(cause) ?? { places: [], count: 0 };
    this.byCause.set(cause, seen);
    if (seen.count++ < MOST_OF_A_KIND) seen.places.push(`record ${record}${column ? `, column ${column}` : ""}`);
  }

  list(): string[] {
    return [...this.byCause].map(([cause, { places, count }]) => {
      const more = count > places.length ? `; and ${count - places.length} more` : "";
      return `${cause.replace(/\.$/, "")} (${places.join("; ")}${more}).`;
    });
  }
}
