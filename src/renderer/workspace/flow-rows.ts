import { resultantText } from '../../figures/scene/words';
import type { FlowAnalysis } from '../../model/flow/schema';
import { FLOW_LISTS } from '../../model/objects';
import type { FlowObjectKind, ObjectRef } from '../../model/problem';
import type { Units } from '../../model/project';
import { FLOW_ICONS } from '../editor/flow/icons';
import { bodyText, inletText, porousText } from '../inspector/flow/words';
import type { TreeRow } from './tree';

export function flowRows(kind: FlowObjectKind, analysis: FlowAnalysis, units: Units): TreeRow[] {
  const owned = (id: string): ObjectRef => ({ kind, id, analysis: analysis.id });
  switch (kind) {
    case 'body':
      return analysis.bodies.flatMap((body) => [
        { object: owned(body.id), detail: bodyText(body, units) },
        ...(body.holes ?? []).map((_, hole) => ({ object: { ...owned(body.id), hole }, icon: FLOW_ICONS.hole })),
      ]);
    case 'porous':
      return (analysis.porous ?? []).map((zone) => ({ object: owned(zone.id), detail: porousText(zone) }));
    case 'mass':
      return (analysis.masses ?? []).map(({ id, material }) => ({ object: owned(id), detail: material }));
    case 'structure':
      return (analysis.structures ?? []).flatMap(({ id, material, clamps, loads = [] }) => [
        { object: owned(id), detail: material },
        ...clamps.map((_, clamp) => ({ object: { ...owned(id), clamp }, icon: FLOW_ICONS.clamp })),
        ...loads.map(({ force }, load) => ({
          object: { ...owned(id), load },
          detail: resultantText(force, units),
          icon: FLOW_ICONS.load,
        })),
      ]);
    case 'tie':
      return analysis.ties.map(({ id, type, body }) => ({ object: owned(id), detail: body, icon: FLOW_ICONS[type] }));
    case 'inlet':
      return analysis.inlets.map((inlet) => ({ object: owned(inlet.id), detail: inletText(inlet, units) }));
    case 'gauge':
      return analysis.gauges.map(({ id, type }) => ({ object: owned(id), icon: FLOW_ICONS[type] }));
    default:
      return analysis[FLOW_LISTS[kind]].map(({ id }) => ({ object: owned(id) }));
  }
}
