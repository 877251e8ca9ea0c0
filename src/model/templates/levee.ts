import { given, head, layer, seepageFace, soilsIn, waterLevel, zone } from './parts';
import { conductivity, defineTemplate, length, slope } from './template';

export const levee = defineTemplate({
  id: 'levee',
  name: 'Levee on a foundation',
  description: 'A levee in flood, on a blanket over an aquifer that is open to the river.',
  parameters: {
    height: length('Height', 6, 20),
    crest: length('Crest width', 4, 12),
    riverSlope: slope('Riverside slope', 3),
    landSlope: slope('Landside slope', 3),
    flood: length('Flood depth', 5, 17),
    blanket: length('Blanket thickness', 2, 6, 'no blanket'),
    aquifer: length('Aquifer thickness', 10, 30),
    riverside: length('Toe to the river', 20, 60),
    landside: length('Toe to the far field', 40, 130),
    kFill: conductivity('Levee fill', 1e-6, 0.3),
    kBlanket: conductivity('Blanket', 5e-7, 0.15),
    kAquifer: conductivity('Aquifer', 1e-4, 30),
  },

  rules: ({ height }, { below }) => below('flood', height, 'to keep the water below the crest'),

  draw({ height, crest, riverSlope, landSlope, flood, blanket, aquifer, riverside, landside, ...k }, system) {
    const soil = soilsIn(system);
    const [crestLeft, crestRight] = [riverSlope * height, riverSlope * height + crest];
    const toe = crestRight + landSlope * height;
    const [left, right, base] = [-riverside, toe + landside, -blanket - aquifer];
    return {
      materials: [
        soil('Levee fill', 'fill', k.kFill),
        ...given(blanket, soil('Blanket', 'clay', k.kBlanket)),
        soil('Aquifer', 'sand', k.kAquifer),
      ],
      regions: [
        layer('Aquifer', left, right, base, -blanket),
        ...given(blanket, layer('Blanket', left, right, -blanket, 0)),
        zone('Levee fill', [0, 0], [toe, 0], [crestRight, height], [crestLeft, height]),
      ],
      probes: given(blanket, { id: 'Under the toe', at: [toe, -blanket] }),
      analyses: [
        {
          id: 'Flood',
          type: 'seepage',
          exitGradientLength: blanket || undefined,
          boundaries: [
            waterLevel('River', flood, [left, base], [left, 0], [0, 0], [crestLeft, height]),
            seepageFace('Landside slope', [crestRight, height], [toe, 0]),
            waterLevel('Landside ground', 0, [toe, 0], [right, 0]),
            head('Far field', 0, [right, 0], [right, base]),
          ],
        },
        { id: 'Landside stability', type: 'stability', water: { from: 'Flood' }, face: 'right' },
      ],
      marks: [
        { key: 'height', from: [right, 0], to: [right, height], offset: -1 },
        { key: 'blanket', from: [right, -blanket], to: [right, 0], offset: -1 },
        { key: 'aquifer', from: [right, base], to: [right, -blanket], offset: -1 },
        { key: 'flood', from: [left, 0], to: [left, flood], offset: 1 },
        { key: 'crest', from: [crestLeft, height], to: [crestRight, height], offset: 1 },
        { key: 'riverside', from: [left, base], to: [0, base], offset: -1 },
        { key: 'landside', from: [toe, base], to: [right, base], offset: -1 },
        { key: 'riverSlope', from: [0, 0], to: [crestLeft, height] },
        { key: 'landSlope', from: [crestRight, height], to: [toe, 0] },
      ],
    };
  },
});
