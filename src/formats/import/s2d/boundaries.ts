// SEEP2D puts conditions on nodes. Here they lie on the edges between such nodes.
import { group, sum } from 'd3-array';
import { chains } from '../../../model/geometry/chains';
import { distance } from '../../../model/geometry/plane';
import type { ImportNote } from '../../../model/importing';
import type { Boundary } from '../../../model/project';
import { EXIT_FACE, HEAD, type Deck } from './cards';
import { keyOf, type Outlines, type Pair } from './outlines';

/** The inflow per unit area of each edge, from flux cards and from nodal flows, whose totals are kept. */
function fluxesOf({ nodes, fluxes, isAxisymmetric }: Deck, rim: Pair[], open: Pair[]): Map<Pair, number> {
  const cards = group(fluxes, ({ from, to }) => keyOf(Math.min(from, to), Math.max(from, to)));
  const rates = new Map<Pair, number>();
  for (const edge of rim) {
    const own = cards.get(keyOf(Math.min(...edge), Math.max(...edge)));
    if (own) rates.set(edge, sum(own, ({ rate }) => rate));
  }
  // The integral of a node's shape function along an edge. Round an axis SEEP2D's flows are per radian.
  const share = (node: number, [p, q]: Pair): number =>
    distance(nodes[p].at, nodes[q].at) * (isAxisymmetric ? (nodes[node].at[0] + nodes[p].at[0] + nodes[q].at[0]) / 6 : 0.5);
  const beside = group(open.flatMap((edge) => edge.map((node) => ({ node, edge }))), ({ node }) => node);
  for (const [node, all] of beside) {
    if (nodes[node].code >= 0) continue;
    const inLine = all.filter(({ edge }) => edge.every((end) => nodes[end].code < 0));
    const edges = (inLine.length ? inLine : all).map(({ edge }) => edge).filter((edge) => share(node, edge) > 0);
    const rate = nodes[node].value / sum(edges, (edge) => share(node, edge));
    for (const edge of edges)
      rates.set(edge, (rates.get(edge) ?? 0) + (rate * share(node, edge)) / sum(edge, (end) => share(end, edge)));
  }
  return rates;
}

export function boundariesOf(deck: Deck, { rim, isStraight }: Outlines, notes: ImportNote[]): Boundary[] {
  const { nodes, datum } = deck;
  const isHeld = (edge: Pair): boolean => edge.every((node) => nodes[node].code > 0);
  const rates = fluxesOf(deck, rim, rim.filter((edge) => !isHeld(edge)));
  const held = rim.filter((edge) => isHeld(edge) && !rates.has(edge));
  const hasExit = (edge: Pair): boolean => edge.some((node) => nodes[node].code === EXIT_FACE);
  const corners = (chain: number[]): number[] =>
    chain.filter((node, i) => i === 0 || i === chain.length - 1 || !isStraight(nodes[chain[i - 1]].at, nodes[node].at, nodes[chain[i + 1]].at));
  const pathOf = (chain: number[]): Boundary['path'] => chain.map((node) => nodes[node].at);

  const heads = chains(held.filter((edge) => !hasExit(edge))).map((chain, i): Boundary => {
    const first = nodes[chain[0]].value;
    const along = chain.map((node) => nodes[node].value - first);
    const shape = along.some(Boolean) ? { along, path: pathOf(chain) } : { path: pathOf(corners(chain)) };
    return { id: `Head ${i + 1}`, type: 'head', value: first + datum, ...shape };
  });
  const faces = chains(held.filter(hasExit)).map(
    (chain, i): Boundary => ({ id: `Exit face ${i + 1}`, type: 'seepage-face', path: pathOf(corners(chain)) }),
  );
  const fluxes = [...group(rates.keys(), (edge) => Number(rates.get(edge)?.toPrecision(9)))]
    .flatMap(([value, edges]) => chains(edges).map((chain) => ({ value, path: pathOf(corners(chain)) })))
    .map((flux, i): Boundary => ({ id: `Flux ${i + 1}`, type: 'flux', ...flux }));

  const note = (kind: ImportNote['kind'], text: string, found: number[]): void => {
    if (found.length) notes.push({ kind, text, at: found.slice(0, 200).map((node) => nodes[node].at) });
  };
  const [isOnHeld, isOnFlux] = [new Set(held.flat()), new Set([...rates.keys()].flat())];
  const coded = (test: (code: number) => boolean): number[] => nodes.flatMap(({ code }, node) => (test(code) ? node : []));
  const flows = coded((code) => code < 0).filter((node) => nodes[node].value !== 0);
  const onRim = new Set(rim.flatMap(([p, q]) => [keyOf(p, q), keyOf(q, p)]));
  note('lost', 'Heads or exit faces on lone nodes, inside the mesh or on a slit are left out. Draw a boundary or a drain there.', coded((code) => code > 0).filter((node) => !isOnHeld.has(node)));
  note('lost', 'Flows at nodes inside the mesh or on a slit are left out. Draw a well or a flux there.', flows.filter((node) => !isOnFlux.has(node)));
  note('lost', 'Fluxes that are not on an outer edge of the mesh are left out.', deck.fluxes.filter(({ from, to }) => !onRim.has(keyOf(from, to))).map(({ from }) => from));
  note('assumed', 'Flows at nodes are spread over the edges beside them, with the same total.', flows.filter((node) => isOnFlux.has(node)));
  note('assumed', 'Where a flux meets a fixed head, the head is kept. SEEP2D frees that node.', deck.fluxes.flatMap(({ from, to }) => [from, to]).filter((node) => nodes[node].code === HEAD));
  return [...heads, ...faces, ...fluxes];
}
