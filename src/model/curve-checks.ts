import type { Hydraulic, Unsaturated } from './material-schema';
import type { SeepageAnalysis } from './project';
import { hasFreeSurface } from './seepage/conditions';
import { waterContents } from './soil-curves';

function tableFault(name: string, points: [number, number][] = []): string | undefined {
  const unsorted = points.findIndex(([suction], i) => i > 0 && suction <= points[i - 1][0]);
  if (unsorted >= 0)
    return `has a table of ${name} whose suction ${points[unsorted][0]} is not above the one before; sort it by rising suction.`;
  const rising = points.findIndex(([, value], i) => i > 0 && value > points[i - 1][1]);
  return rising < 0
    ? undefined
    : `has a curve that is not monotone: its ${name} rises to ${points[rising][1]} at a suction of ${points[rising][0]}; it must never rise with suction.`;
}

export function curveFault(curve: Unsaturated): string | undefined {
  if (curve.model === 'table') {
    const [suction, conductivity] = curve.conductivity[0];
    if (suction === 0 && conductivity !== 1)
      return `has a relative conductivity of ${conductivity} at no suction; make that 1, and put the saturated value in k.`;
    const fault = tableFault('conductivity', curve.conductivity) ?? tableFault('water content', curve.waterContent);
    const [residual, saturated] = waterContents(curve) ?? [0, 1];
    return fault ?? (residual < saturated ? undefined : 'has a water content that never falls; give it a drier point.');
  }
  const { thetaR = 0, thetaS = 1 } = curve;
  return thetaR < thetaS
    ? undefined
    : `has a thetaR of ${thetaR}, which is not below its thetaS of ${thetaS}; lower it.`;
}

/** Fredlund, Xing and Huang's integral has no limit at saturation for n ≤ 1, and nears one only slowly above that. */
export const curveDoubt = (curve: Unsaturated): string | undefined =>
  curve.model === 'fredlund-xing' && curve.n < 1.2
    ? `has a Fredlund-Xing n of ${curve.n}, so low that the conductivity predicted from its curve is arbitrary; give it a table, or another model.`
    : undefined;

/** What a soil lacks for storing water in an analysis. */
export function storageFault(
  { unsaturated, specificYield, specificStorage }: Hydraulic,
  analysis: SeepageAnalysis,
): string | undefined {
  const needs = `which transient analysis "${analysis.id}" needs`;
  if (!analysis.time) return undefined;
  if (!hasFreeSurface(analysis))
    return specificStorage === undefined
      ? `has no specific storage, ${needs}; give it one, or 0 for rigid soil.`
      : undefined;
  if (!unsaturated)
    return specificYield ? undefined : `has neither curves nor a specific yield, one of ${needs}; give it either.`;
  return waterContents(unsaturated)
    ? undefined
    : `has no water contents, ${needs}; give its curves ${unsaturated.model === 'table' ? 'a table of them' : 'a thetaS'}.`;
}
