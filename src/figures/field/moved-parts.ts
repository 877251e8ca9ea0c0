// The masses, porous zones and structures of a flow, where a frame has them.
import { max } from 'd3-array';
import type { FlowAnalysis } from '../../model/flow/schema';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { numberText } from '../../model/number-text';
import type { Material, Point } from '../../model/project';
import type { Frame, FramePart, Summary } from '../../model/result';
import { drawnParts, type DrawnPart } from '../scene/flow-parts';
import type { Hatch } from '../scene/hatches';
import { bandPolygons } from './band-polygons';
import { bandsOf, roundLevels, type Bands } from './bands';
import type { Palette } from './colour-maps';
import { meshOutline } from './mesh-outline';
import { quantitiesOf, scalarAt } from './quantities';

export interface MovedPart extends DrawnPart {
  /** Its outline now, as x, y pairs. Holes wind against it. */
  rings: Float64Array[];
  /** What tells it from water where a field colours both. */
  fieldHatch?: Hatch;
  /** Of a structure, or of a porous zone that can move. */
  solved?: FramePart;
}

export const STRESS_LABEL = 'Von Mises stress';

/** For masses whose materials have none. */
const SPARE_HATCHES: Hatch[] = ['fill', 'gravel', 'silt', 'sand', 'clay'];

function massRings({ mesh: { points, triangles }, phases }: Frame, phase: number): Float64Array[] {
  const own = triangles.filter((_, corner) => phases?.[Math.floor(corner / 3)] === phase);
  return meshOutline({ points, triangles: own }).map((ring) => ring.points);
}

/** From bottom to top. A mass that has left the section has no rings. */
export function movedParts(materials: Material[], flow: FlowAnalysis, frame: Frame): MovedPart[] {
  return drawnParts(materials, flow).map((part) => {
    if (part.kind === 'mass') {
      const phase = flow.masses?.findIndex(({ id }) => id === part.id) ?? 0;
      const fieldHatch = part.hatch ?? SPARE_HATCHES[phase % SPARE_HATCHES.length];
      return { ...part, rings: massRings(frame, phase), fieldHatch };
    }
    const isStructure = part.kind === 'structure';
    const solved = frame.parts?.find(({ id, kind }) => id === part.id && (kind === 'structure') === isStructure);
    const rings = solved?.rings ?? [Float64Array.from(part.outline.flat())];
    return { ...part, rings, solved, fieldHatch: isStructure ? undefined : part.hatch };
  });
}

/** One scale for all the structures through a whole run, from zero to the greatest stress. */
export function stressBands(summary: Summary | undefined): Bands | undefined {
  if (summary?.type !== 'flow' || !summary.structures) return undefined;
  const peak = max(Object.values(summary.structures), ({ stress }) => stress.rawPeak) || 1;
  return bandsOf({ values: new Float64Array(), min: 0, max: peak, levels: roundLevels(0, peak), logarithmic: false });
}

/** Unlike that of the water beside it, and pale where there is no stress. */
export const stressPalette = (water: Palette['map']): Palette => ({
  map: water === 'magma' || water === 'plasma' ? 'viridis' : 'magma',
  reversed: true,
});

/** For each band, the rings to fill, in order. */
export function stressPolygons({ mesh, fields }: FramePart, { levels }: Bands): number[][][] {
  const stress = fields.find(({ name }) => name === 'stress');
  return stress ? bandPolygons(mesh, stress.values, levels).polygons : [];
}

/** The fields of whichever structure or moving fill is at a point, in words. */
export function partReadings({ parts = [] }: Frame): (point: Point) => string {
  const locators = parts.map(
    ({ mesh }) => mesh.triangles.length > 0 && new TriangleLocator(mesh.points, mesh.triangles),
  );
  return (point) =>
    parts
      .flatMap(({ id, fields }, i) => {
        const locator = locators[i];
        const location = locator && locator.locate(point);
        if (!locator || !location) return [];
        const wholes = quantitiesOf(fields).filter(({ component }) => component === undefined);
        const texts = wholes.map(
          (one) => `${one.label} ${numberText(scalarAt(locator, location, one), 3)} ${one.unit}`,
        );
        return `${id}: ${texts.join(', ')}`;
      })
      .join('. ');
}
