// Porous zones, flowing masses and elastic structures as they are drawn.
import type { FlowAnalysis, Structure } from '../../model/flow/schema';
import { isWithin, momentsOf, orientedRings } from '../../model/geometry/moments';
import { boundingBox, lerp } from '../../model/geometry/plane';
import type { Material, Point, Units } from '../../model/project';
import { pathData, type Camera } from './camera';
import { outwardPieces } from './deformation-setup';
import { arrowsAlong, holdData, labelOutside } from './deformation-symbols';
import type { Hatch } from './hatches';
import { materialColour } from './materials';
import { SoilMap, type Segment } from './soil';
import { onScreen } from './symbols';
import { resultantText } from './words';

export interface DrawnPart {
  kind: 'mass' | 'porous' | 'structure';
  id: string;
  outline: Point[];
  colour: string;
  hatch?: Hatch;
  /** False for a fixed porous zone, which no frame holds, and whose outline is dashed. */
  moves: boolean;
  /** Its name goes on this point, or with `above` over it. */
  label: { at: Point; above: boolean };
}

const STONE = '#b5b0a6';

/** So much of a porous zone's colour shows, and the water in its pores through it. */
export const POROUS_OPACITY = 0.55;

function labelOf(kind: DrawnPart['kind'], outline: Point[]): DrawnPart['label'] {
  const { centroid } = momentsOf(orientedRings(outline));
  if (kind === 'porous' && isWithin([outline], centroid)) return { at: centroid, above: false };
  const { minX, maxX, maxY } = boundingBox(outline);
  return { at: [(minX + maxX) / 2, maxY], above: true };
}

/** From bottom to top, as they are at the start. A porous zone always has a hatch. */
export function drawnParts(materials: Material[], flow: FlowAnalysis): DrawnPart[] {
  const lists = [
    ['mass', flow.masses],
    ['porous', flow.porous],
    ['structure', flow.structures],
  ] as const;
  return lists.flatMap(([kind, list = []]) =>
    list.map(({ id, outline, material }) => ({
      kind,
      id,
      outline,
      colour: material === undefined ? STONE : materialColour(materials, material),
      hatch: materials.find((each) => each.id === material)?.hatch ?? (kind === 'porous' ? 'rockfill' : undefined),
      moves: material !== undefined,
      label: labelOf(kind, outline),
    })),
  );
}

/** Path data, and for a load its text and the transform of that. */
export interface StructureMarks {
  clamps: { line: string; marks: string };
  loads: { arrows: string; envelope: string; text: string; place: string }[];
}

/** In pixels. */
const SHORTEST_CLAMP = 21;

/** The foot of a thin gate is too short for hatching, so its symbol runs on to both sides. */
function widened(camera: Camera, pieces: Segment[]): Segment[] {
  const length = pieces.length === 1 ? onScreen(camera, pieces[0]).length : Infinity;
  if (!(length > 0 && length < SHORTEST_CLAMP)) return pieces;
  const half = SHORTEST_CLAMP / length / 2;
  return [[lerp(...pieces[0], 0.5 - half), lerp(...pieces[0], 0.5 + half)]];
}

export function structureMarks(camera: Camera, structure: Structure, units: Units): StructureMarks {
  const solid = new SoilMap([structure]);
  const held = structure.clamps.flatMap((path) => widened(camera, outwardPieces(path, solid)));
  const loads = (structure.loads ?? []).flatMap(({ path, force: [x, y] }) => {
    const pieces = outwardPieces(path, solid);
    if (pieces.length === 0) return [];
    const { reach, ...data } = arrowsAlong(camera, { path, x, y }, pieces, 0);
    return { ...data, text: resultantText([x, y], units), place: labelOutside(camera, pieces, reach + 10) };
  });
  return { clamps: { line: pathData(camera, held), marks: holdData(camera, 'fixed', held) }, loads };
}
