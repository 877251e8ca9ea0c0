import fc from 'fast-check';
import { path, rectangle, seepage, soil } from './projects';

export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((n) => low + ((high - low) * n) / 1000);
const sometimes = (arbitrary) => fc.noBias(fc.option(arbitrary, { freq: 2, nil: undefined }));
const anisotropy = fc.noBias(
  fc.record({ kyOverKx: fc.constantFrom(1, 1, 0.5, 0.1, 0.04), angle: fc.constantFrom(0, 0, 0, 20, -35) }),
);

/** The choices that make an embankment dam; conductivities are powers of ten relative to the fill's. */
export const damChoices = fc.record({
  height: between(4, 40),
  upstream: between(0.5, 3.5),
  downstream: between(0.5, 3),
  pool: between(0.3, 0.95),
  tail: sometimes(between(0.02, 0.25)),
  fill: anisotropy,
  core: sometimes(fc.record({ k: between(-7, -0.5), lean: between(-0.6, 0.3), tensor: anisotropy })),
  foundation: sometimes(
    fc.record({
      k: between(-3, 1),
      depth: between(0.2, 1.2),
      tensor: anisotropy,
      cutoff: sometimes(between(0.2, 0.9)),
    }),
  ),
  blanket: sometimes(fc.record({ k: between(0.5, 1), length: between(0.2, 0.7) })),
  rain: fc.noBias(
    fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: between(-4, -1) }),
  ),
  gallery: fc.noBias(fc.constantFrom(false, false, false, true)),
  place: fc.noBias(fc.constantFrom([0, 0], [0, 0], [512_000.25, 1234.5])),
});

export function dam(choices, settings = {}) {
  const {
    height: H,
    upstream,
    downstream,
    pool,
    tail,
    fill,
    core,
    foundation,
    blanket,
    rain,
    gallery,
    place,
  } = choices;
  const k = 1e-5;
  const [left, right] = [upstream * H, upstream * H + 0.5 * H];
  const toe = right + downstream * H;
  const axis = (left + right) / 2;
  const move = (points) => points.map(([x, y]) => [x + place[0], y + place[1]]);
  const materials = [soil('fill', k, fill)];
  const regions = [{ id: 'fill', material: 'fill', outline: path(0, 0, toe, 0, right, H, left, H) }];
  const walls = [];
  const add = (id, power, tensor, outline) => {
    materials.push(soil(id, k * 10 ** power, tensor));
    regions.push({ id, material: id, outline });
  };
  if (foundation) {
    add('foundation', foundation.k, foundation.tensor, rectangle(-2 * H, -foundation.depth * H, toe + 2 * H, 0));
    if (foundation.cutoff)
      walls.push({ id: 'cutoff', path: path(axis, 0.1 * H, axis, -foundation.cutoff * foundation.depth * H) });
  }
  if (blanket) {
    const start = toe - blanket.length * downstream * H;
    add('blanket', blanket.k, {}, path(start, 0, toe, 0, toe - 0.04 * downstream * H, 0.04 * H, start, 0.04 * H));
  }
  if (core) {
    const foot = axis + core.lean * H * Math.min(1, upstream / 2, downstream);
    add('core', core.k, core.tensor, path(foot - 0.3 * H, 0, foot + 0.3 * H, 0, axis + 0.1 * H, H, axis - 0.1 * H, H));
  }
  const boundaries = [
    { id: 'pool', type: 'water-level', value: pool * H, path: path(...(foundation ? [-2 * H, 0] : []), 0, 0, left, H) },
    {
      id: 'tail',
      ...(tail ? { type: 'water-level', value: tail * H } : { type: 'seepage-face' }),
      path: path(right, H, toe, 0, ...(foundation ? [toe + 2 * H, 0] : [])),
    },
  ];
  if (rain)
    boundaries.push({
      id: 'rain',
      type: 'flux',
      value: k * 10 ** (rain + (core?.k ?? 0)),
      path: path(left, H, right, H),
    });
  if (gallery) {
    const outline = rectangle(right + 0.1 * H, 0.1 * H, right + 0.16 * H, 0.18 * H);
    regions.push({ id: 'gallery', material: null, outline });
    boundaries.push({ id: 'gallery', type: 'drain', path: [...outline, outline[0]] });
  }
  return seepage(
    {
      materials,
      regions: regions.map((region) => ({ ...region, outline: move(region.outline) })),
      walls: walls.map((wall) => ({ ...wall, path: move(wall.path) })),
    },
    boundaries.map((boundary) => ({
      ...boundary,
      path: move(boundary.path),
      ...(boundary.type === 'water-level' && { value: boundary.value + place[1] }),
    })),
    settings,
  );
}
