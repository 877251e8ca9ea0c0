import type { Point } from '../project';
import { given, layer, line, seepageFace, soilsIn, waterLevel, zone } from './parts';
import { conductivity, defineTemplate, length, slope } from './template';

/** The height of the chimney drain over that of the dam. */
const CHIMNEY = 0.9;

export const zonedDam = defineTemplate({
  id: 'zoned-dam',
  name: 'Zoned dam',
  description: 'An embankment with a central core, a chimney and blanket drain, and a cutoff in its foundation.',
  parameters: {
    height: length('Height', 20, 65),
    crest: length('Crest width', 8, 26),
    upstream: slope('Upstream slope', 2.5),
    downstream: slope('Downstream slope', 2),
    reservoir: length('Reservoir depth', 17, 55),
    coreTop: length('Core top width', 4, 12),
    coreBase: length('Core base width', 16, 52),
    drain: length('Drain thickness', 1.5, 5, 'no drain'),
    foundation: length('Foundation depth', 12, 40),
    cutoff: length('Cutoff depth', 8, 26, 'no cutoff'),
    kShell: conductivity('Shell', 2e-6, 0.5),
    kCore: conductivity('Core', 1e-8, 0.003),
    kDrain: conductivity('Drain', 2e-4, 50),
    kFoundation: conductivity('Foundation', 1e-6, 0.3),
  },

  rules({ height, crest, upstream, downstream, coreTop, coreBase, drain, foundation }, { below, above, upTo }) {
    below('reservoir', height, 'to keep the water below the crest');
    upTo('drain', height / 4, 'a quarter of the height');
    below('coreTop', crest, 'to keep the core within the crest');
    above('coreBase', coreTop / 2, 'or the core overhangs its base too far');
    below('coreBase', crest + 2 * upstream * height, 'to keep the core inside the upstream shell');
    below('coreBase', crest + 2 * downstream * height - 4 * drain, 'to leave room for the downstream shell');
    const roomAtTop = (crest - coreBase - CHIMNEY * (coreTop - coreBase)) / 2 + (1 - CHIMNEY) * downstream * height;
    below('drain', roomAtTop, 'to keep the chimney inside the dam');
    upTo('cutoff', foundation, 'which is the whole depth of the foundation');
  },

  draw({ height, crest, upstream, downstream, reservoir, coreTop, coreBase, drain, foundation, cutoff, ...k }, system) {
    const soil = soilsIn(system);
    const [crestLeft, crestRight] = [upstream * height, upstream * height + crest];
    const [axis, toe] = [crestLeft + crest / 2, crestRight + downstream * height];
    const reach = Math.max(height, 2 * foundation);
    const [left, right] = [-reach, toe + reach];
    const core = (side: number, y: number, beyond = 0): Point => [
      axis + (side * (coreBase + ((coreTop - coreBase) * y) / height)) / 2 + beyond,
      y,
    ];
    const chimneyTop = CHIMNEY * height;
    const blanketEnd: Point = [toe - downstream * drain, drain];
    const drainOutline = [core(1, drain, drain), core(1, chimneyTop, drain), core(1, chimneyTop), core(1, 0)];
    return {
      materials: [
        soil('Shell', 'fill', k.kShell),
        soil('Core', 'clay', k.kCore),
        ...given(drain, soil('Drain', 'gravel', k.kDrain)),
        soil('Foundation', 'silt', k.kFoundation),
      ],
      regions: [
        layer('Foundation', left, right, -foundation, 0),
        zone('Shell', [0, 0], [toe, 0], [crestRight, height], [crestLeft, height]),
        zone('Core', core(-1, 0), core(1, 0), core(1, height), core(-1, height)),
        ...given(drain, zone('Drain', [toe, 0], blanketEnd, ...drainOutline)),
      ],
      // Keyed into the core: the flow round a wall that ends exactly on tighter soil cannot be resolved.
      walls: given(cutoff, line('Cutoff', [axis, height / 10], [axis, -cutoff])),
      analyses: [
        {
          id: 'Full reservoir',
          type: 'seepage',
          boundaries: [
            waterLevel('Reservoir', reservoir, [left, 0], [0, 0], [crestLeft, height]),
            seepageFace('Downstream face', [crestRight, height], [toe, 0]),
            waterLevel('Tailwater', 0, [toe, 0], [right, 0]),
          ],
        },
        { id: 'Downstream stability', type: 'stability', water: { from: 'Full reservoir' }, face: 'right' },
      ],
      marks: [
        { key: 'height', from: [right, 0], to: [right, height], offset: -1 },
        { key: 'foundation', from: [right, -foundation], to: [right, 0], offset: -1 },
        { key: 'reservoir', from: [left, 0], to: [left, reservoir], offset: 1 },
        { key: 'crest', from: [crestLeft, height], to: [crestRight, height], offset: 3 },
        { key: 'coreTop', from: core(-1, height), to: core(1, height), offset: 1 },
        { key: 'coreBase', from: [core(-1, 0)[0], -foundation], to: [core(1, 0)[0], -foundation], offset: -1 },
        { key: 'upstream', from: [0, 0], to: [crestLeft, height] },
        { key: 'downstream', from: [crestRight, height], to: [toe, 0] },
        { key: 'drain', from: [(axis + toe) / 2, 0], to: [(axis + toe) / 2, drain] },
        { key: 'cutoff', from: [axis, -cutoff], to: [axis, 0], offset: 1 },
      ],
    };
  },
});
