import type { Point, Region } from '../project';
import { head, seepageFace, soilsIn, waterLevel, zone } from './parts';
import { conductivity, defineTemplate, length, slope } from './template';

export const layeredSlope = defineTemplate({
  id: 'layered-slope',
  name: 'Layered slope',
  description: 'A cutting in three level layers, with groundwater that seeps out at its face and toe.',
  parameters: {
    height: length('Height', 12, 40),
    face: slope('Slope', 2),
    behind: length('Behind the crest', 24, 80),
    beyond: length('Beyond the toe', 16, 50),
    upper: length('Upper layer', 4, 13),
    middle: length('Middle layer', 5, 17),
    lower: length('Lower layer', 11, 35),
    waterTable: length('Water table depth', 2, 6),
    kUpper: conductivity('Upper soil', 1e-5, 3),
    kMiddle: conductivity('Middle soil', 2e-6, 0.5),
    kLower: conductivity('Lower soil', 2e-7, 0.05),
  },

  rules({ height, upper, middle }, { below, above }) {
    below('waterTable', height, 'so that the water table is above the toe');
    above('lower', height - upper - middle, 'so that the layers reach below the toe');
  },

  draw({ height, face, behind, beyond, upper, middle, lower, waterTable, ...k }, system) {
    const soil = soilsIn(system);
    const toe = behind + face * height;
    const right = toe + beyond;
    // A level that differs from the toe's by round-off alone is the toe's.
    const levels = [0, upper, upper + middle, upper + middle + lower].map((depth) =>
      Math.abs(height - depth) < 1e-9 * height ? 0 : height - depth,
    );
    const onFace = (y: number): Point => [toe - face * y, y];
    function stratum(id: string, i: number): Region {
      const [top, bottom] = [levels[i], levels[i + 1]];
      const outer: Point[] = [];
      if (bottom < 0) outer.push([right, bottom], [right, Math.min(top, 0)]);
      if (top > 0) outer.push(onFace(Math.max(bottom, 0)), onFace(top));
      return zone(id, [0, bottom], ...outer, [0, top]);
    }
    const level = height - waterTable;
    return {
      materials: [
        soil('Upper soil', 'sand', k.kUpper),
        soil('Middle soil', 'silt', k.kMiddle),
        soil('Lower soil', 'clay', k.kLower),
      ],
      regions: [stratum('Lower soil', 2), stratum('Middle soil', 1), stratum('Upper soil', 0)],
      analyses: [
        {
          id: 'Groundwater',
          type: 'seepage',
          boundaries: [
            head('Far field', level, [0, levels[3]], [0, level]),
            seepageFace('Slope face', [behind, height], [toe, 0]),
            waterLevel('Ground at the toe', 0, [toe, 0], [right, 0]),
          ],
        },
        { id: 'Stability', type: 'stability', water: { from: 'Groundwater' } },
      ],
      marks: [
        { key: 'height', from: [right, 0], to: [right, height], offset: -1 },
        { key: 'upper', from: [0, levels[1]], to: [0, levels[0]], offset: 1 },
        { key: 'middle', from: [0, levels[2]], to: [0, levels[1]], offset: 1 },
        { key: 'lower', from: [0, levels[3]], to: [0, levels[2]], offset: 1 },
        { key: 'waterTable', from: [0, level], to: [0, height], offset: -2 },
        { key: 'behind', from: [0, height], to: [behind, height], offset: 1 },
        { key: 'beyond', from: [toe, levels[3]], to: [right, levels[3]], offset: -1 },
        { key: 'face', from: [behind, height], to: [toe, 0] },
      ],
    };
  },
});
