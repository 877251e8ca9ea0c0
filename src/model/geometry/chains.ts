/** Joins directed edges end to end. A closed chain ends with its first point again. */
export function chains(edges: Iterable<[number, number]>): number[][] {
  const leaving = new Map<number, number[]>();
  for (const [from, to] of edges) leaving.set(from, [...(leaving.get(from) ?? []), to]);
  const entered = new Set([...leaving.values()].flat());
  const starts = [...leaving.keys()].sort((a, b) => Number(entered.has(a)) - Number(entered.has(b)));
  return starts.flatMap((start) => {
    const chain: number[] = [];
    for (let point: number | undefined = start; point !== undefined; point = leaving.get(point)?.pop())
      chain.push(point);
    return chain.length > 1 ? [chain] : [];
  });
}
