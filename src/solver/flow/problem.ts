import type { FlowAnalysis } from '../../model/flow/schema';
import type { FlowLayout } from '../../model/flow/layout';
import { dynamicsOf } from '../../model/flow/materials';
import { massShape, zoneShape } from '../../model/flow/part-shapes';
import { momentsOf, orientedRings } from '../../model/geometry/moments';
import { type Box, distance, segmentsOf } from '../../model/geometry/plane';
import type { Point, Project } from '../../model/project';
import { toLocal } from '../../model/section';
import type { Dynamics } from '../../model/units';
import { fillRheologies, massRheologies, type Rheology } from './rheology';
import { fixedSkeleton, type Skeleton } from './skeleton';
import { type Face, Solid } from './solid';
import { ElasticStructure } from './structure';

/** Anything that the water presses on. It has three freedoms: x, y and rotation about `pivot`. */
export interface Member {
  id: string;
  kind: 'wall' | 'inlet' | 'body' | 'structure';
  solid: Solid;
  slip: boolean;
  roughness?: number;
  /** For all but a wall, its index in the analysis. */
  index: number;
  /** In the solid's own frame: a body's centre of mass, or a wall's lowest point. */
  pivot: Point;
  /** Where the origin of its solid was drawn. */
  drawnAt: Point;
  /** For x, y and rotation. Zero where the motion is given. */
  masses: [number, number, number];
}

export interface FlowProblem extends Dynamics {
  project: Project;
  analysis: FlowAnalysis;
  origin: Point;
  /** Water that leaves this has been spilt. */
  box: Box;
  members: Member[];
  /** The fixed walls first, then the bodies. */
  solids: Solid[];
  outlets: Solid;
  skin: number;
  /** Kinematic. */
  viscosity: number;
  structures: ElasticStructure[];
  /** Of the masses, or in a fill's own problem of the porous zones. */
  rheologies: Rheology[];
  /** Round each of those as it starts. */
  starts: Box[];
  /** The porous zones that are fixed. */
  skeleton?: Skeleton;
  /** The porous zones that can move, as a flow among the walls. */
  fill?: FlowProblem;
}

/** Whether the water beside a member needs the fine spacing, as that at the surface does. */
export const needsFineSpacing = ({ kind, slip, roughness }: Member): boolean =>
  kind !== 'wall' || !slip || roughness !== undefined;

/** The skin, in spacings: far above round-off and far below anything that is measured. */
const SKIN = 1e-5;

export function flowProblem(project: Project, analysis: FlowAnalysis, layout: FlowLayout): FlowProblem {
  const { origin } = layout;
  const constants = dynamicsOf(project.units, analysis);
  const skin = SKIN * analysis.spacing;
  const local = (path: Point[]): Point[] => path.map((point) => toLocal({ origin }, point));

  const fixed = [
    ...layout.walls.map((wall) => ({ ...wall, kind: 'wall' as const, index: -1 })),
    ...analysis.inlets.map(({ id, path }, index) => ({
      id,
      segments: segmentsOf(local(path)),
      slip: false,
      kind: 'inlet' as const,
      index,
    })),
  ];
  const faces = fixed.flatMap(({ segments }, member) => segments.map(([a, b]): Face => ({ a, b, member })));
  const isSeam = (first: Face, second: Face): boolean => fixed[first.member].kind !== fixed[second.member].kind;
  const walls = new Solid(faces, [0, 0, 0], skin, [], isSeam);
  const members = fixed.map(({ segments, ...member }): Member => {
    const pivot = segments.flat().reduce((lowest, point) => (point[1] < lowest[1] ? point : lowest));
    return { ...member, solid: walls, pivot, drawnAt: [0, 0], masses: [0, 0, 0] };
  });

  analysis.bodies.forEach((body, index) => {
    const drawn = orientedRings(local(body.outline), body.holes?.map(local));
    const { area, centroid, polar } = momentsOf(drawn);
    const centre = body.centre ? toLocal({ origin }, body.centre) : centroid;
    const rings = drawn.map((ring) => ring.map((point) => toLocal({ origin: centre }, point)));
    const own = rings.flatMap((ring) => segmentsOf(ring, true)).map(([a, b]) => ({ a, b, member: members.length }));
    const mass = body.mass ?? (body.density ?? 0) * area;
    const inertia = body.inertia ?? mass * (polar / area + distance(centre, centroid) ** 2);
    members.push({
      id: body.id,
      kind: 'body',
      solid: new Solid(own, [...centre, 0], skin, rings),
      slip: body.slip,
      index,
      pivot: [0, 0],
      drawnAt: centre,
      masses: [body.x === 'free' ? mass : 0, body.y === 'free' ? mass : 0, body.rotation === 'free' ? inertia : 0],
    });
  });

  let block = members.length + layout.structures.length;
  const structures = (analysis.structures ?? []).map((structure, index) => {
    const elastic = new ElasticStructure(project, analysis, index, layout.structures[index], {
      member: members.length,
      block,
      skin,
    });
    const { id, slip = true } = structure;
    const pivot = local(structure.clamps[0])[0];
    members.push({
      id,
      kind: 'structure',
      solid: elastic.solid,
      slip,
      index,
      pivot,
      drawnAt: [0, 0],
      masses: [0, 0, 0],
    });
    block += elastic.space.size;
    return elastic;
  });

  const outletFaces = analysis.outlets.flatMap(({ path }, member) =>
    segmentsOf(local(path)).map(([a, b]) => ({ a, b, member })),
  );
  const viscosity = constants.waterViscosity / constants.density;
  const dry = {
    ...analysis,
    water: [],
    inlets: [],
    outlets: [],
    bodies: [],
    ties: [],
    beaches: [],
    porous: [],
    masses: [],
    structures: [],
  };
  const fill = layout.zones.moving && flowProblem(project, dry, { ...layout, zones: {}, structures: [] });
  return {
    ...constants,
    project,
    analysis,
    origin,
    box: layout.box,
    members,
    solids: [...new Set([walls, ...members.map(({ solid }) => solid)])],
    outlets: new Solid(outletFaces, [0, 0, 0], skin),
    skin,
    viscosity,
    structures,
    rheologies: massRheologies(project, analysis, origin, viscosity),
    starts: (analysis.masses ?? []).map((_, index) => massShape(layout, index).box),
    skeleton: layout.zones.fixed && fixedSkeleton(analysis, constants, layout.zones.fixed, walls),
    fill: fill && {
      ...fill,
      rheologies: fillRheologies(project, analysis, viscosity),
      starts: (analysis.porous ?? []).map((zone, index) => zoneShape(layout, zone, index).box),
    },
  };
}
