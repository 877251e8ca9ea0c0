import type { DeformationAnalysis } from './deformation/schema';
import type { Body, FlowAnalysis, Mass, PorousZone, Structure } from './flow/schema';
import type { DeformationObjectKind, FlowObjectKind, ObjectKind, ObjectRef, StabilityObjectKind } from './problem';
import type { Analysis, Line, Project, SeepageAnalysis } from './project';
import type { StabilityAnalysis } from './stability/schema';

export interface Named {
  id: string;
}

/** Pieces have no names. Each goes by its place in one of these lists of its body or structure. */
export const PIECE_LISTS = { hole: 'holes', clamp: 'clamps', load: 'loads' } as const;

export type PieceKind = keyof typeof PIECE_LISTS;
export type WithPieces = Partial<Pick<Body, 'holes'> & Pick<Structure, 'clamps' | 'loads'>>;

const PIECE_KINDS = Object.keys(PIECE_LISTS) as PieceKind[];

export function pieceOf(ref: ObjectRef): { kind: PieceKind; index: number } | undefined {
  const kind = PIECE_KINDS.find((each) => ref[each] !== undefined);
  return kind && { kind, index: ref[kind]! };
}

export const isWhole = (ref: ObjectRef): boolean => !pieceOf(ref);

export const sameRef = (a: ObjectRef, b: ObjectRef): boolean =>
  a.kind === b.kind && a.id === b.id && a.analysis === b.analysis && PIECE_KINDS.every((kind) => a[kind] === b[kind]);

export const asSeepage = (analysis?: Analysis): SeepageAnalysis | undefined =>
  analysis?.type === 'seepage' ? analysis : undefined;

export const asFlow = (analysis?: Analysis): FlowAnalysis | undefined =>
  analysis?.type === 'flow' ? analysis : undefined;

export const asDeformation = (analysis?: Analysis): DeformationAnalysis | undefined =>
  analysis?.type === 'deformation' ? analysis : undefined;

export const asStability = (analysis?: Analysis): StabilityAnalysis | undefined =>
  analysis?.type === 'stability' ? analysis : undefined;

export const stabilitiesOf = ({ analyses }: Project): StabilityAnalysis[] =>
  analyses.flatMap((analysis) => asStability(analysis) ?? []);

/** An analysis that needs the weight and strength of the soil, and has supports and loads. */
export const asMechanical = (analysis?: Analysis): DeformationAnalysis | StabilityAnalysis | undefined =>
  asDeformation(analysis) ?? asStability(analysis);

export const geometryOf = (analysis?: Analysis): SeepageAnalysis['geometry'] =>
  (asSeepage(analysis) ?? asDeformation(analysis))?.geometry ?? 'plane';

export const seepagesOf = ({ analyses }: Project): SeepageAnalysis[] =>
  analyses.flatMap((analysis) => asSeepage(analysis) ?? []);

export const deformationsOf = ({ analyses }: Project): DeformationAnalysis[] =>
  analyses.flatMap((analysis) => asDeformation(analysis) ?? []);

/** An analysis that is meshed from the section, and so may have local sizes. */
export const asMeshed = (analysis?: Analysis): Exclude<Analysis, FlowAnalysis> | undefined =>
  analysis?.type === 'flow' ? undefined : analysis;

export const analysisOf = ({ analyses }: Project, id?: string): Analysis | undefined =>
  analyses.find((analysis) => analysis.id === id);

/** The key under which a flow analysis lists each kind, from the bottom of the drawing to the top. */
export const FLOW_LISTS = {
  water: 'water',
  mass: 'masses',
  porous: 'porous',
  beach: 'beaches',
  structure: 'structures',
  body: 'bodies',
  outlet: 'outlets',
  inlet: 'inlets',
  tie: 'ties',
  gauge: 'gauges',
} as const satisfies Record<FlowObjectKind, keyof FlowAnalysis>;

export const FLOW_KINDS = Object.keys(FLOW_LISTS) as FlowObjectKind[];

export const isFlowKind = (kind: ObjectKind): kind is FlowObjectKind => kind in FLOW_LISTS;

/** The objects of a flow that may be of a material. */
export const PART_KINDS = ['porous', 'mass', 'structure'] as const;

export type PartKind = (typeof PART_KINDS)[number];
export type Part = PorousZone | Mass | Structure;

/** Those of every flow that are of one of some materials. */
export const partsUsing = ({ analyses }: Project, materials: string[]): { ref: ObjectRef; part: Part }[] =>
  analyses.flatMap((analysis) =>
    PART_KINDS.flatMap((kind) =>
      (asFlow(analysis)?.[FLOW_LISTS[kind]] ?? [])
        .filter(({ material }) => material !== undefined && materials.includes(material))
        .map((part) => ({ ref: { kind, id: part.id, analysis: analysis.id }, part })),
    ),
  );

/** The key under which a deformation analysis lists each kind. */
export const DEFORMATION_LISTS = {
  stage: 'stages',
  rigidBody: 'bodies',
  drain: 'drains',
  support: 'supports',
  load: 'loads',
} as const satisfies Record<DeformationObjectKind, keyof DeformationAnalysis>;

export const DEFORMATION_KINDS = Object.keys(DEFORMATION_LISTS) as DeformationObjectKind[];

export const isDeformationKind = (kind: ObjectKind): kind is DeformationObjectKind => kind in DEFORMATION_LISTS;

/** The same for a stability analysis. */
export const STABILITY_LISTS = {
  support: 'supports',
  load: 'loads',
  footing: 'footings',
  reinforcement: 'reinforcement',
} as const satisfies Record<StabilityObjectKind, keyof StabilityAnalysis>;

export const STABILITY_KINDS = Object.keys(STABILITY_LISTS) as StabilityObjectKind[];

export const isStabilityKind = (kind: ObjectKind): kind is StabilityObjectKind => kind in STABILITY_LISTS;

export const PIEZOMETRIC_LINE = 'Piezometric line';

/** The piezometric line, if there is one, as a line like any other. Setting its path sets the analysis's water. */
export function piezometricLines({ water }: StabilityAnalysis): Line[] {
  if (!water || !('piezometricLine' in water)) return [];
  const line: Line = {
    id: PIEZOMETRIC_LINE,
    get path() {
      return water.piezometricLine;
    },
    set path(points) {
      water.piezometricLine = points[0][0] > points[points.length - 1][0] ? points.toReversed() : points;
    },
  };
  return [line];
}

/** The project's own list that holds objects of a kind; `analysis` names the owner of those that an analysis owns. */
export function listOf(project: Project, kind: ObjectKind, analysis?: string): Named[] {
  const owner = analysisOf(project, analysis);
  if (isFlowKind(kind)) return asFlow(owner)?.[FLOW_LISTS[kind]] ?? [];
  if (owner?.type === 'stability' && isStabilityKind(kind)) return owner[STABILITY_LISTS[kind]];
  if (isDeformationKind(kind)) return asDeformation(owner)?.[DEFORMATION_LISTS[kind]] ?? [];
  const lists: Partial<Record<ObjectKind, Named[]>> = {
    material: project.materials,
    region: project.regions,
    wall: project.walls,
    probe: project.probes,
    flowSection: project.flowSections,
    upliftLine: project.upliftLines,
    analysis: project.analyses,
    figure: project.figures,
    study: project.studies,
    boundary: asSeepage(owner)?.boundaries,
    localSize: asMeshed(owner)?.mesh?.localSizes,
    piezometricLine: owner?.type === 'stability' ? piezometricLines(owner) : undefined,
  };
  return lists[kind] ?? [];
}

/** For a piece, the body or structure that has it. */
export function findObject(project: Project, ref: ObjectRef): Named | undefined {
  const found = listOf(project, ref.kind, ref.analysis).find(({ id }) => id === ref.id);
  const piece = pieceOf(ref);
  return !piece || (found as WithPieces | undefined)?.[PIECE_LISTS[piece.kind]]?.[piece.index] ? found : undefined;
}

/** "Wall 1", "Wall 2", ...: the first that no object in the list has. */
export function freshId(list: Named[], stem: string): string {
  const taken = new Set(list.map(({ id }) => id));
  let count = 1;
  while (taken.has(`${stem} ${count}`)) count++;
  return `${stem} ${count}`;
}
