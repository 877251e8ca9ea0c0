// SEEP2D puts conditions on nodes. Here they lie on the edges between such nodes.
import { group, range, sum } from 'd3-array';
import { chains } from '../../../model/geometry/chains';
import { distance, lerp } from '../../../model/geometry/plane';
import type { ImportNote } from '../../../model/importing';
import type { Boundary, Point } from '../../../model/project';
import { tidy } from '../../../model/quantity';
import { EXIT_FACE, HEAD, type Deck, type MeshNode } from './cards';
import { keyOf, type Outlines, type Pair } from './outlines';

/** A held node acts as a well of radius 0.2 h (Peaceman), and a strip as one of a quarter of its length. */
const LONE_REACH = 0.4;
const MOST_PLACES = 200;

const eitherWay = ([p, q]: Pair): number => keyOf(Math.min(p, q), Math.max(p, q));

const edgesAt = (edges: Pair[]): Map<number, { edge: Pair }[]> =>
  group(
    edges.flatMap((edge) => edge.map((node) => ({ node, edge }))),
    ({ node }) => node,
  );

/** The inflow per unit area of each edge, from flux cards and from nodal flows, whose totals are kept. */
function fluxesOf({ nodes, fluxes, isAxisymmetric }: Deck, rim: Pair[], open: Pair[]): Map<Pair, number> {
  const cards = group(fluxes, ({ from, to }) => eitherWay([from, to]));
  const rates = new Map<Pair, number>();
  for (const edge of rim) {
    const rate = sum(cards.get(eitherWay(edge)) ?? [], (card) => card.rate);
    if (cards.has(eitherWay(edge))) rates.set(edge, rate);
  }
  // The integral of a node's shape function along an edge. Round an axis SEEP2D's flows are per radian.
  const share = (node: number, [p, q]: Pair): number =>
    distance(nodes[p].at, nodes[q].at) * (isAxisymmetric ? sum([node, p, q], (each) => nodes[each].at[0]) / 6 : 0.5);
  for (const [node, all] of edgesAt(open)) {
    if (nodes[node].code >= 0 || nodes[node].value === 0) continue;
    const inLine = all.filter(({ edge }) => edge.every((end) => nodes[end].code < 0));
    const edges = (inLine.length ? inLine : all).map(({ edge }) => edge).filter((edge) => share(node, edge) > 0);
    const rate = nodes[node].value / sum(edges, (edge) => share(node, edge));
    for (const edge of edges)
      rates.set(edge, (rates.get(edge) ?? 0) + (rate * share(node, edge)) / sum(edge, (end) => share(end, edge)));
  }
  return rates;
}

type Add = (node: MeshNode) => number;

/**
 * From a head to an exit face. The head holds up to its own level. Where the exit node is lower than that, it falls
 * evenly to there, as it does within SEEP2D's element: a jump would make the flow unbounded.
 */
function atWaterline(edge: Pair, nodes: MeshNode[], datum: number, add: Add): Pair[] {
  const [wet, exit] = [HEAD, EXIT_FACE].map((code) => edge.map((node) => nodes[node]).find((end) => end.code === code));
  if (!wet || !exit) return [edge];
  const [level, low, high] = [wet.value + datum, wet.at[1], exit.at[1]];
  if (level <= low) return [edge];
  if (level >= high) {
    const end = add({ at: exit.at, code: HEAD, value: high - datum });
    return [nodes[edge[0]] === wet ? [edge[0], end] : [end, edge[1]]];
  }
  const middle = add({ ...wet, at: [tidy(lerp(wet.at, exit.at, (level - low) / (high - low))[0]), level] });
  return [
    [edge[0], middle],
    [middle, edge[1]],
  ];
}

/** The stretches that stand for a held node with no held neighbour: along two edges, as nearly in line as may be. */
function roundLone(node: number, edges: Pair[], nodes: MeshNode[], add: Add): Pair[] {
  const { at } = nodes[node];
  const [first, ...others] = edges.map(([p, q]) => lerp(at, nodes[p === node ? q : p].at, LONE_REACH));
  const spread = (other: Point): number => distance(first, other) / (distance(first, at) + distance(at, other));
  const ends = [first, ...others.sort((p, q) => spread(q) - spread(p)).slice(0, 1)];
  return ends.map((end, i) => {
    const added = add({ ...nodes[node], at: end });
    return i ? [node, added] : [added, node];
  });
}

export interface Conditions {
  boundaries: Boundary[];
  /** A head inside one soil needs an edge to act on. A wall gives it one, and changes nothing: both faces have that head. */
  walls: Point[][];
}

export function conditionsOf(deck: Deck, { rim, seams, inner, isStraight }: Outlines, notes: ImportNote[]): Conditions {
  const { datum } = deck;
  const nodes = [...deck.nodes];
  const add: Add = (node) => nodes.push(node) - 1;
  const isHeld = (edge: Pair): boolean => edge.every((node) => nodes[node].code > 0);
  const hasExit = (edge: Pair): boolean => edge.some((node) => nodes[node].code === EXIT_FACE);
  const open = rim.filter((edge) => !isHeld(edge));
  const rates = fluxesOf(deck, rim, open);

  const outside = rim.filter((edge) => isHeld(edge) && !rates.has(edge));
  const placed = new Set(outside.flat());
  // An edge that only cuts a corner between two outer stretches is a trait of the mesh.
  const isNeeded = (edge: Pair): boolean => isHeld(edge) && !edge.every((node) => placed.has(node));
  const between = seams.filter(isNeeded);
  for (const node of between.flat()) placed.add(node);
  const within = inner.filter((edge) => isNeeded(edge) && !hasExit(edge));
  for (const node of within.flat()) placed.add(node);

  const lone = range(nodes.length).filter((node) => nodes[node].code > 0 && !placed.has(node));
  const [onRim, onSeam, onInner] = [rim, seams, inner].map((edges) => edgesAt(lone.length ? edges : []));
  const [spread, lost] = [[] as number[], [] as number[]];
  for (const node of lone) {
    const drawn = onRim.get(node) ?? onSeam.get(node);
    const found = drawn ?? (nodes[node].code === HEAD ? onInner.get(node) : undefined);
    (found ? spread : lost).push(node);
    const edges = found?.map(({ edge }) => edge);
    if (edges) (drawn ? between : within).push(...roundLone(node, edges, nodes, add));
  }
  const held = [...outside, ...between, ...within].flatMap((edge) => atWaterline(edge, nodes, datum, add));

  const pathOf = (chain: number[]): Point[] => chain.map((node) => nodes[node].at);
  const cornersOf = (chain: number[]): Point[] =>
    pathOf(chain).filter((at, i, all) => i === 0 || i === all.length - 1 || !isStraight(all[i - 1], at, all[i + 1]));
  const heads = chains(held.filter((edge) => !hasExit(edge))).map((chain, i): Boundary => {
    const first = nodes[chain[0]].value;
    const along = chain.map((node) => tidy(nodes[node].value - first));
    const shape = along.some(Boolean) ? { along, path: pathOf(chain) } : { path: cornersOf(chain) };
    return { id: `Head ${i + 1}`, type: 'head', value: tidy(first + datum), ...shape };
  });
  const faces = chains(held.filter(hasExit)).map((chain, i): Boundary => ({
    id: `Exit face ${i + 1}`,
    type: 'seepage-face',
    path: cornersOf(chain),
  }));
  const fluxes = [...group(rates.keys(), (edge) => Number(rates.get(edge)?.toPrecision(9)))]
    .flatMap(([value, edges]) => chains(edges).map((chain) => ({ value, path: cornersOf(chain) })))
    .map((flux, i): Boundary => ({ id: `Flux ${i + 1}`, type: 'flux', ...flux }));

  const note = (kind: ImportNote['kind'], text: string, found: number[]): void => {
    if (found.length) notes.push({ kind, text, at: pathOf([...new Set(found)].slice(0, MOST_PLACES)) });
  };
  const flows = range(deck.nodes.length).filter((node) => nodes[node].code < 0 && nodes[node].value !== 0);
  const [fed, rimKeys] = [new Set([...rates.keys()].flat()), new Set(rim.map(eitherWay))];
  const cards = deck.fluxes.map(({ from, to }): Pair => [from, to]);
  note(
    'lost',
    'Exit nodes within a soil, and held nodes on a slit or of no element, are left out. Draw a drain.',
    lost,
  );
  note(
    'lost',
    'Flows at nodes inside the mesh or on a slit are left out. Draw a well or a flux there.',
    flows.filter((node) => !fed.has(node)),
  );
  note(
    'lost',
    'Fluxes that are not on an outer edge of the mesh are left out.',
    cards.filter((edge) => !rimKeys.has(eitherWay(edge))).flat(),
  );
  note(
    'assumed',
    'A head or an exit at a lone node acts on 0.4 of an element each way. Its flow depends on that.',
    spread,
  );
  note('assumed', 'A head within a soil lies on both faces of a wall, which gives it an edge.', within.flat());
  note(
    'assumed',
    'Flows at nodes are spread over the edges beside them, with the same total.',
    flows.filter((node) => fed.has(node)),
  );
  note(
    'assumed',
    'Where a flux meets a fixed head, the head is kept. SEEP2D frees that node.',
    cards.flat().filter((node) => nodes[node].code === HEAD),
  );
  // The later boundary applies, so a lone head is not hidden by the flux beside it.
  return { boundaries: [...fluxes, ...heads, ...faces], walls: chains(within).map(cornersOf) };
}
