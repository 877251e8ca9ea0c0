import type { DeformationAnalysis } from '../../model/deformation/schema';
import type { DeformationObjectKind, ObjectRef } from '../../model/problem';
import type { Units } from '../../model/project';
import { CONDITION_ICONS, STAGE_ICONS } from '../editor/deformation/icons';
import { loadText, rigidBodyText, stageText, supportText } from '../inspector/deformation/words';
import type { TreeRow } from './tree';

export function deformationRows(kind: DeformationObjectKind, analysis: DeformationAnalysis, units: Units): TreeRow[] {
  const row = ({ id }: Pick<ObjectRef, 'id'>, detail?: string, icon?: TreeRow['icon']): TreeRow => ({
    object: { kind, id, analysis: analysis.id },
    detail,
    icon,
  });
  switch (kind) {
    case 'stage':
      return analysis.stages.map((stage) => row(stage, stageText(stage, units), STAGE_ICONS[stage.type]));
    case 'support':
      return analysis.supports.map((each) => row(each, supportText(each, units), CONDITION_ICONS[each.type]));
    case 'load':
      return analysis.loads.map((load) => row(load, loadText(load, units)));
    case 'drain':
      return analysis.drains.map((drain) => row(drain));
    case 'rigidBody':
      return analysis.bodies.map((body) => row(body, rigidBodyText(body)));
  }
}
