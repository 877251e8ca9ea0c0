import type { Component } from 'vue';
import { PLACEHOLDER } from '../../model/material-schema';
import {
  asMeshed,
  asSeepage,
  isDeformationKind,
  isFlowKind,
  isStabilityKind,
  listOf,
  PART_KINDS,
  pieceOf,
  sameRef,
} from '../../model/objects';
import type { ObjectKind, ObjectRef } from '../../model/problem';
import type { Analysis, Material, Project } from '../../model/project';
import type { UnitLabels } from '../../model/units';
import { deformationText, soilText } from '../inspector/deformation/words';
import { flowText, partMaterialText } from '../inspector/flow/words';
import { analysisText } from '../inspector/seepage/words';
import { stabilityText, strengthText } from '../inspector/stability/words';
import { boundaryText, symbolOf, type BoundarySymbol } from '../../figures/scene/boundaries';
import { FIGURE_TYPES, PAPER_NAMES } from '../report/words';
import { coordinatesText } from '../section/objects';
import type { Stage } from '../stores/app';
import { STUDY_TYPES, studyText } from '../studies/words';
import { shortText } from '../text';
import { deformationRows } from './deformation-rows';
import { flowRows } from './flow-rows';
import { capitalised } from './kinds';
import { stabilityRows } from './stability-rows';

export interface TreeRow {
  object: ObjectRef;
  number?: number;
  detail?: string;
  /** Stands in for the icon of its kind. Null is a void. */
  material?: Material | null;
  symbol?: BoundarySymbol | 'water-level';
  icon?: Component;
}

export interface TreeGroup {
  kind: ObjectKind;
  rows: TreeRow[];
}

const SEEPAGE_GAUGES: ObjectKind[] = ['probe', 'flowSection', 'upliftLine'];
const SECTION_KINDS: ObjectKind[] = ['material', 'region', 'wall', ...SEEPAGE_GAUGES];

const STAGE_KINDS: Record<Analysis['type'], Record<Exclude<Stage, 'studies' | 'report'>, ObjectKind[]>> = {
  seepage: {
    section: SECTION_KINDS,
    analyses: ['analysis', 'boundary', 'localSize', 'material'],
    results: ['analysis', 'boundary', 'material', ...SEEPAGE_GAUGES],
  },
  stability: {
    section: SECTION_KINDS,
    analyses: ['analysis', 'material', 'piezometricLine', 'load', 'footing', 'reinforcement', 'support', 'localSize'],
    results: ['analysis', 'material', 'load', 'footing', 'reinforcement'],
  },
  flow: {
    section: SECTION_KINDS,
    analyses: [
      'analysis',
      'wall',
      'water',
      'body',
      ...PART_KINDS,
      'tie',
      'inlet',
      'outlet',
      'beach',
      'gauge',
      'material',
    ],
    results: ['analysis', 'wall', 'inlet', 'outlet', 'beach', 'gauge'],
  },
  deformation: {
    section: SECTION_KINDS,
    analyses: ['analysis', 'stage', 'support', 'load', 'drain', 'rigidBody', 'localSize', 'material'],
    results: ['analysis', 'stage', 'support', 'material', 'probe'],
  },
};

const OWN_KINDS = { studies: 'study', report: 'figure' } as const;

export const keyOf = (ref: ObjectRef): string => JSON.stringify([ref.kind, ref.id, ref.analysis, pieceOf(ref)]);

export function nameOf(ref: ObjectRef): string {
  const piece = pieceOf(ref);
  return piece ? `${capitalised(piece.kind)} ${piece.index + 1}` : ref.id;
}

function materialText({ hydraulic, source }: Material, units: UnitLabels): string {
  if (!hydraulic) return 'No conductivity';
  const { k, kyOverKx, angle } = hydraulic;
  const anisotropy = `, ky/kx ${shortText(kyOverKx)}${angle === 0 ? '' : ` at ${shortText(angle)}°`}`;
  // Per second, conductivities are compared by their exponents.
  const value = units.time === 's' && k < 1 ? Number(shortText(k)).toExponential() : shortText(k);
  return `${source === PLACEHOLDER ? `${PLACEHOLDER} ` : ''}k ${value} ${units.velocity}${kyOverKx === 1 ? '' : anisotropy}`;
}

function materialDetail(material: Material, chosen: Analysis | undefined, units: UnitLabels): string {
  if (chosen?.type === 'flow' && (material.strength || material.stiffness)) return partMaterialText(material, units);
  if (chosen?.type === 'stability') return strengthText(material, units);
  return chosen?.type === 'deformation' ? soilText(material, units) : materialText(material, units);
}

function analysisDetail(analysis: Analysis): string {
  if (analysis.type === 'seepage') return analysisText(analysis);
  if (analysis.type === 'stability') return stabilityText(analysis);
  return analysis.type === 'flow' ? flowText(analysis) : deformationText(analysis);
}

function rowsOf(kind: ObjectKind, project: Project, chosen: Analysis | undefined, units: UnitLabels): TreeRow[] {
  const owned = (id: string): ObjectRef => ({ kind, id, analysis: chosen?.id });
  if (isFlowKind(kind)) return chosen?.type === 'flow' ? flowRows(kind, chosen, project.units) : [];
  if (chosen?.type === 'stability' && isStabilityKind(kind)) return stabilityRows(kind, chosen, project.units);
  if (isDeformationKind(kind))
    return chosen?.type === 'deformation' ? deformationRows(kind, chosen, project.units) : [];
  switch (kind) {
    case 'analysis':
      return project.analyses.map((analysis) => ({
        object: { kind, id: analysis.id },
        detail: analysisDetail(analysis),
      }));
    case 'boundary':
      return (asSeepage(chosen)?.boundaries ?? []).map((boundary) => ({
        object: owned(boundary.id),
        detail: boundaryText(boundary, units),
        symbol: boundary.type === 'water-level' ? boundary.type : symbolOf(boundary),
      }));
    case 'localSize':
      return (asMeshed(chosen)?.mesh?.localSizes ?? []).map(({ id, size }) => ({
        object: owned(id),
        detail: `${shortText(size)} ${units.length}`,
      }));
    case 'piezometricLine':
      return listOf(project, kind, chosen?.id).map(({ id }) => ({ object: owned(id) }));
    case 'material':
      return project.materials.map((material) => ({
        object: { kind, id: material.id },
        detail: materialDetail(material, chosen, units),
        material,
      }));
    case 'region':
      // The one on top comes first, as in any list of layers.
      return project.regions.toReversed().map(({ id, material }) => ({
        object: { kind, id },
        detail: material === id ? undefined : (material ?? 'Void'),
        material: material === null ? null : project.materials.find((candidate) => candidate.id === material),
      }));
    case 'figure':
      return (project.figures ?? []).map(({ id, type, analysis, paper }, index) => ({
        object: { kind, id },
        number: index + 1,
        detail: `${analysis}, ${PAPER_NAMES[paper].label}`,
        icon: FIGURE_TYPES[type].icon,
      }));
    case 'study':
      return (project.studies ?? []).map((study) => ({
        object: { kind, id: study.id },
        detail: studyText(study),
        icon: STUDY_TYPES[study.type].icon,
      }));
    case 'probe':
      return project.probes.map(({ id, at }) => ({ object: { kind, id }, detail: coordinatesText(at) }));
    default:
      return listOf(project, kind).map(({ id }) => ({ object: { kind, id } }));
  }
}

/** Nothing is added among the results, nor the gauges of seepage to a flow, nor a second piezometric line. */
export const canAdd = (stage: Stage, kind: ObjectKind, chosen: Analysis | undefined): boolean =>
  stage !== 'results' && kind !== 'piezometricLine' && !(chosen?.type === 'flow' && SEEPAGE_GAUGES.includes(kind));

/** What a stage lists. An empty group is left out where it cannot be added to. */
export const treeGroups = (
  stage: Stage,
  project: Project,
  chosen: Analysis | undefined,
  units: UnitLabels,
): TreeGroup[] =>
  (stage === 'studies' || stage === 'report' ? [OWN_KINDS[stage]] : STAGE_KINDS[chosen?.type ?? 'seepage'][stage])
    .map((kind) => ({ kind, rows: rowsOf(kind, project, chosen, units) }))
    .filter(({ kind, rows }) => rows.length > 0 || canAdd(stage, kind, chosen));

/** The selection after a click on a row: with Shift the run from the anchor, and with Ctrl or Cmd one more or less. */
export function picking(
  listed: ObjectRef[],
  selected: ObjectRef[],
  anchor: ObjectRef | undefined,
  object: ObjectRef,
  { range, toggle }: { range: boolean; toggle: boolean },
): ObjectRef[] {
  const [from, to] = [anchor, object].map((end) => listed.findIndex((other) => !!end && sameRef(other, end)));
  let picked = [object];
  if (range && from >= 0) picked = listed.slice(Math.min(from, to), Math.max(from, to) + 1);
  else if (toggle) {
    const others = selected.filter((other) => !sameRef(other, object));
    picked = others.length < selected.length ? others : [...selected, object];
  }
  // Picking an analysis changes which boundaries are listed, so analyses are picked only with each other.
  return picked.filter(({ kind }) => (kind === 'analysis') === (object.kind === 'analysis'));
}
