import type { ImportNote } from '../../../model/importing';

const NAMES_SHOWN = 6;

/** Gathers notes. What is said of several objects is said once, followed by their names. */
export class Notes {
  private readonly said = new Map<string, { kind: ImportNote['kind']; names: Set<string> }>();

  add(kind: ImportNote['kind'], text: string, name?: string): void {
    const entry = this.said.get(text) ?? { kind, names: new Set<string>() };
    if (name !== undefined) entry.names.add(name);
    this.said.set(text, entry);
  }

  list(): ImportNote[] {
    return [...this.said].map(([text, { kind, names }]) => {
      const shown = [...names].slice(0, NAMES_SHOWN).map((name) => `"${name}"`);
      const more = names.size > NAMES_SHOWN ? ` and ${names.size - NAMES_SHOWN} more` : '';
      return { kind, text: shown.length ? `${shown.join(', ')}${more}: ${text}` : text };
    });
  }
}

/** Hands out ids that differ from each other and from those that are taken. */
export function namer(taken: { id: string }[] = []): (wanted: string) => string {
  const used = new Set(taken.map(({ id }) => id));
  const counts = new Map<string, number>();
  return (wanted) => {
    const stem = wanted.slice(0, 90).trim() || 'Unnamed';
    let [name, count] = [stem, counts.get(stem) ?? 1];
    while (used.has(name)) name = `${stem} (${++count})`;
    counts.set(stem, count);
    used.add(name);
    return name;
  };
}
