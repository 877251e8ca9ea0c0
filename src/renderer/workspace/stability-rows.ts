import type { ObjectRef, StabilityObjectKind } from '../../model/problem';
import type { Units } from '../../model/project';
import { capacityDimension } from '../../model/quantity';
import type { StabilityAnalysis } from '../../model/stability/schema';
import { amountText, footingText, loadText } from '../../figures/scene/words';
import { CONDITION_ICONS } from '../editor/deformation/icons';
import { STABILITY_ICONS } from '../editor/stability/icons';
import type { TreeRow } from './tree';

export function stabilityRows(kind: StabilityObjectKind, analysis: StabilityAnalysis, units: Units): TreeRow[] {
  const ref = (id: string): ObjectRef => ({ kind, id, analysis: analysis.id });
  switch (kind) {
    case 'support':
      return analysis.supports.map(({ id, type }) => ({ object: ref(id), icon: CONDITION_ICONS[type] }));
    case 'load':
      return analysis.loads.map((load) => ({ object: ref(load.id), detail: loadText(load, units) }));
    case 'footing':
      return analysis.footings.map((footing) => ({ object: ref(footing.id), detail: footingText(footing, units) }));
    case 'reinforcement':
      return analysis.reinforcement.map((bar) => ({
        object: ref(bar.id),
        detail: amountText(bar.capacity, capacityDimension(bar), units),
        icon: STABILITY_ICONS[bar.type],
      }));
  }
}
