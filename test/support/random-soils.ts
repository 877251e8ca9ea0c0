import fc from 'fast-check';
import { path, seepage } from './projects';
import { between, dam, damChoices } from './random-sections';

const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const curve = fc.record({
  n: between(0, 1),
  alpha: between(-1, 1),
  isSharp: pick(false, false, false, false, false, true),
});

/** The choices that make an unsaturated dam or slope, and what happens to it. */
export const eventChoices = fc.record({
  shape: pick('dam', 'slope'),
  event: pick('steady', 'dry start', 'storm', 'drawdown'),
  dam: damChoices,
  /** Of a slope: the conductivities of its layers as powers of ten, and the depth of the top one. */
  layers: fc.tuple(between(-3, 0), between(-3, 3), between(0.05, 0.4)),
  curves: fc.array(curve, { minLength: 4, maxLength: 4 }),
  /** Powers of ten: the rain over the top soil's k, the suction of a dry start, and the time over the natural one. */
  rain: between(-1.5, 1),
  suction: between(0.5, 3),
  duration: between(-1.5, 0.5),
});

function slope({ dam: { height: H, downstream, pool, fill }, layers: [cover, seam, depth] }) {
  const [toe, crest] = [H, H + downstream * H];
  const end = crest + H;
  const ground = [0, 0, toe, 0, crest, H, end, H];
  const materials = [
    { id: 'cover', hydraulic: { k: 1e-5, ...fill } },
    { id: 'base', hydraulic: { k: 1e-5 * 10 ** cover } },
    { id: 'seam', hydraulic: { k: 1e-5 * 10 ** seam } },
  ];
  const d = depth * H;
  const regions = [
    { id: 'base', material: 'base', outline: path(...ground, end, -H, 0, -H) },
    {
      id: 'seam',
      material: 'seam',
      outline: path(
        crest - 0.6 * downstream * H,
        0.3 * H,
        end,
        0.3 * H,
        end,
        0.4 * H,
        crest - 0.6 * downstream * H,
        0.4 * H,
      ),
    },
    { id: 'cover', material: 'cover', outline: path(...ground, end, H - d, crest, H - d, toe, -d, 0, -d) },
  ];
  return seepage({ materials, regions }, [
    { id: 'pool', type: 'water-level', value: 0.5 * pool * H, path: path(...ground.slice(0, 6)) },
    { id: 'hill', type: 'head', value: pool * H, path: path(end, -H, end, pool * H) },
    { id: 'rain', type: 'rainfall', value: 0, path: path(crest, H, end, H) },
  ]);
}

/** Contrasts of k reach 1e6, n runs from 1.1 to 5 and α from 0.1 to 10 per metre. One soil in six has a sharp surface. */
export function eventProject(choices) {
  const { shape, event, curves, rain, suction, duration } = choices;
  const { height, core, place } = choices.dam;
  const project =
    shape === 'slope'
      ? slope(choices)
      : dam({ ...choices.dam, rain: -1, core: core && { ...core, k: Math.max(-5, core.k) } });
  project.materials.forEach(({ hydraulic }, i) => {
    const { n, alpha, isSharp } = curves[i];
    const unsaturated = {
      model: 'van-genuchten',
      alpha: 10 ** alpha,
      n: 1.1 * (5 / 1.1) ** n,
      thetaS: 0.4,
      thetaR: 0.05,
    };
    Object.assign(hydraulic, isSharp && i > 0 ? { specificYield: 0.2 } : { unsaturated });
  });

  const [analysis] = project.analyses;
  const named = (name) => analysis.boundaries.find(({ id }) => id === name);
  const end = 10 ** duration * ((0.1 * height) / 1e-5);
  const peak = 1e-5 * 10 ** rain;
  const bed = shape === 'slope' ? 0 : place[1];
  Object.assign(named('rain'), { type: 'rainfall', value: event === 'steady' ? peak / 100 : 0 });
  if (event === 'steady') return project;

  analysis.time = { outputs: [0.1, 0.5, 1].map((share) => share * end) };
  if (event === 'dry start') analysis.initial = { pressureHead: -(10 ** suction) };
  if (event === 'drawdown') named('pool').value = path(0, named('pool').value, 1e-6 * end, bed + 0.02 * height);
  if (event === 'storm') {
    Object.assign(named('rain'), { value: path(0, 0, 0.01 * end, peak, 0.5 * end, peak, 0.5 * end, 0) });
    const face = named(shape === 'slope' ? 'pool' : 'tail');
    if (shape === 'slope' || face.type === 'seepage-face')
      Object.assign(face, { type: 'rainfall', value: named('rain').value });
  }
  return project;
}
