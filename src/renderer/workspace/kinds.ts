import {
  Anchor,
  ArrowUpFromLine,
  Box,
  Droplet,
  FlaskConical,
  Gauge,
  Image,
  LogIn,
  LogOut,
  TriangleRight,
  Crosshair,
  Droplets,
  Triangle,
  SwatchBook,
  Fence,
  Pentagon,
  ArrowRightFromLine,
  ListOrdered,
  Mountain,
  Waves,
} from 'lucide-vue-next';
import type { Component } from 'vue';
import type { ObjectKind, ObjectRef } from '../../model/problem';
import { CONDITION_ICONS } from '../editor/deformation/icons';
import { PART_ICONS } from '../editor/flow/icons';
import { STABILITY_ICONS } from '../editor/stability/icons';
import type { Stage } from '../stores/app';

export interface Kind {
  name: string;
  plural: string;
  icon: Component;
  /** The stage in which it is edited. */
  stage: Stage;
  /** The command that makes one. */
  add: string;
  /** What it is for, to someone who has none yet. */
  purpose: string;
}

export const KINDS: Record<ObjectKind, Kind> = {
  material: {
    name: 'material',
    plural: 'materials',
    icon: SwatchBook,
    stage: 'section',
    add: 'material.add',
    purpose: 'Soils and their properties',
  },
  region: {
    name: 'region',
    plural: 'regions',
    icon: Pentagon,
    stage: 'section',
    add: 'tool.polygon',
    purpose: 'Zones of soil',
  },
  wall: {
    name: 'wall',
    plural: 'walls',
    icon: Fence,
    stage: 'section',
    add: 'tool.wall',
    purpose: 'Cutoffs, sheet piles and tanks',
  },
  probe: {
    name: 'probe',
    plural: 'probes',
    icon: Crosshair,
    stage: 'section',
    add: 'tool.probe',
    purpose: 'Head and pressure at a point',
  },
  flowSection: {
    name: 'flow section',
    plural: 'flow sections',
    icon: ArrowRightFromLine,
    stage: 'section',
    add: 'tool.flowSection',
    purpose: 'Flow through a line',
  },
  upliftLine: {
    name: 'uplift line',
    plural: 'uplift lines',
    icon: ArrowUpFromLine,
    stage: 'section',
    add: 'tool.upliftLine',
    purpose: 'Water force along a line',
  },
  analysis: {
    name: 'analysis',
    plural: 'analyses',
    icon: Droplets,
    stage: 'analyses',
    add: 'analysis.add',
    purpose: 'One for each case to solve',
  },
  boundary: {
    name: 'boundary',
    plural: 'boundaries',
    icon: Waves,
    stage: 'analyses',
    add: 'tool.boundary',
    purpose: 'Edges without one are sealed',
  },
  localSize: {
    name: 'local size',
    plural: 'local sizes',
    icon: Triangle,
    stage: 'analyses',
    add: 'tool.localSize',
    purpose: 'Optional: the mesh adapts itself',
  },
  study: {
    name: 'study',
    plural: 'studies',
    icon: FlaskConical,
    stage: 'studies',
    add: 'study.add.sweep',
    purpose: 'Many runs, with inputs varied',
  },
  figure: {
    name: 'figure',
    plural: 'figures',
    icon: Image,
    stage: 'report',
    add: 'report.addUsual',
    purpose: 'Added from the results',
  },
  water: {
    name: 'water',
    plural: 'water',
    icon: Droplet,
    stage: 'analyses',
    add: 'tool.water',
    purpose: 'Where it is at the start',
  },
  body: {
    name: 'body',
    plural: 'bodies',
    icon: Box,
    stage: 'analyses',
    add: 'tool.body',
    purpose: 'Floating, falling or driven',
  },
  porous: {
    name: 'porous zone',
    plural: 'porous zones',
    icon: PART_ICONS.porous,
    stage: 'analyses',
    add: 'tool.porous',
    purpose: 'Rockfill that water flows through',
  },
  mass: {
    name: 'mass',
    plural: 'masses',
    icon: PART_ICONS.mass,
    stage: 'analyses',
    add: 'tool.mass',
    purpose: 'Mud, tailings and slides',
  },
  structure: {
    name: 'structure',
    plural: 'structures',
    icon: PART_ICONS.structure,
    stage: 'analyses',
    add: 'tool.structure',
    purpose: 'Gates and walls that bend',
  },
  tie: {
    name: 'tie',
    plural: 'ties',
    icon: Anchor,
    stage: 'analyses',
    add: 'tool.mooring',
    purpose: 'Mooring lines and springs',
  },
  inlet: {
    name: 'inlet',
    plural: 'inlets',
    icon: LogIn,
    stage: 'analyses',
    add: 'tool.inlet',
    purpose: 'Where water enters',
  },
  outlet: {
    name: 'outlet',
    plural: 'outlets',
    icon: LogOut,
    stage: 'analyses',
    add: 'tool.outlet',
    purpose: 'Where water leaves',
  },
  beach: {
    name: 'beach',
    plural: 'beaches',
    icon: TriangleRight,
    stage: 'analyses',
    add: 'tool.beach',
    purpose: 'Where waves die away',
  },
  gauge: {
    name: 'gauge',
    plural: 'gauges',
    icon: Gauge,
    stage: 'analyses',
    add: 'tool.pressure',
    purpose: 'A reading at a point over time',
  },
  stage: {
    name: 'stage',
    plural: 'stages',
    icon: ListOrdered,
    stage: 'analyses',
    add: 'stages.add.static',
    purpose: 'What happens, in order',
  },
  support: {
    name: 'support',
    plural: 'supports',
    icon: CONDITION_ICONS.fixed,
    stage: 'analyses',
    add: 'tool.fixed',
    purpose: 'Edges that are held or moved',
  },
  load: {
    name: 'load',
    plural: 'loads',
    icon: CONDITION_ICONS.load,
    stage: 'analyses',
    add: 'tool.load',
    purpose: 'Pressure on an edge',
  },
  drain: {
    name: 'drain',
    plural: 'drains',
    icon: CONDITION_ICONS.drain,
    stage: 'analyses',
    add: 'tool.drain',
    purpose: 'For consolidation',
  },
  rigidBody: {
    name: 'rigid body',
    plural: 'rigid bodies',
    icon: Box,
    stage: 'analyses',
    add: 'tool.rigidBody',
    purpose: 'Footings, pipes and barriers',
  },
  footing: {
    name: 'footing',
    plural: 'footings',
    icon: STABILITY_ICONS.footing,
    stage: 'analyses',
    add: 'tool.footing',
    purpose: 'Rigid, with a force on it',
  },
  reinforcement: {
    name: 'reinforcement',
    plural: 'reinforcement',
    icon: STABILITY_ICONS.nail,
    stage: 'analyses',
    add: 'tool.nail',
    purpose: 'Anchors, nails and geotextiles',
  },
  piezometricLine: {
    name: 'piezometric line',
    plural: 'piezometric line',
    icon: STABILITY_ICONS.piezometricLine,
    stage: 'analyses',
    add: 'tool.piezometricLine',
    purpose: 'Pore pressure is hydrostatic below it',
  },
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "1 region", "3 analyses". */
export function counted(count: number, kind: ObjectKind): string {
  const { name, plural } = KINDS[kind];
  const piece = kind === 'water' ? 'area' : kind === 'reinforcement' && 'length';
  return piece ? `${count} ${piece}${count === 1 ? '' : 's'} of ${name}` : `${count} ${count === 1 ? name : plural}`;
}

/** "2 regions and 1 mass". */
export const countedAll = (refs: ObjectRef[]): string =>
  new Intl.ListFormat('en-GB').format(
    [...new Set(refs.map(({ kind }) => kind))].map((kind) =>
      counted(refs.filter((ref) => ref.kind === kind).length, kind),
    ),
  );

export const fullText = (kind: ObjectKind, most: number): string =>
  `An analysis may have ${counted(most, kind)}; delete one first.`;

/** Seepage has the icon of analyses in general. */
export const ANALYSIS_ICONS = {
  seepage: undefined,
  stability: STABILITY_ICONS.analysis,
  flow: Waves,
  deformation: Mountain,
};
