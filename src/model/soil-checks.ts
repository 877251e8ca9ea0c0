import type { DeformationAnalysis } from './deformation-schema';
import { PLACEHOLDER } from './material-schema';
import type { Problem } from './problem';
import type { Material, Project } from './project';

/** What is wrong with a material in itself, as the ends of sentences. */
function faults({ stiffness, strength }: Material): (string | false | undefined)[] {
  const poisson =
    stiffness &&
    stiffness.poissonsRatio >= 0.5 &&
    `has a Poisson's ratio of ${stiffness.poissonsRatio}; it must be below 0.5, so use 0.495 for undrained soil.`;
  if (!strength || strength.model === 'elastic') return [poisson];
  const { cohesion, softening } = strength;
  if (strength.model === 'tresca') {
    const isLevel = !strength.gradient;
    return [
      poisson,
      isLevel && cohesion === 0 && 'has no strength at all; give it a cohesion or a gradient.',
      isLevel && softening && softening.cohesion > cohesion && 'has a residual strength above its peak; lower it.',
    ];
  }
  const { frictionAngle, dilationAngle = 0 } = strength;
  const isStronger =
    softening && (softening.cohesion > cohesion || (strength.softening?.frictionAngle ?? 0) > frictionAngle);
  return [
    poisson,
    dilationAngle > frictionAngle &&
      `dilates at ${dilationAngle}°, above its friction angle of ${frictionAngle}°, and would make energy; lower the dilation angle.`,
    cohesion === 0 && frictionAngle === 0 && 'has no strength at all; give it a cohesion or a friction angle.',
    isStronger && 'has a residual strength above its peak; lower it.',
  ];
}

export function soilProblems({ materials, regions }: Project, analysis: DeformationAnalysis): Problem[] {
  const has = (type: string): boolean => analysis.stages.some((stage) => stage.type === type);
  const lacks = (what: string, remedy: string): string =>
    `has no ${what}, which analysis "${analysis.id}" needs; ${remedy}.`;
  const used = materials.filter(({ id }) => regions.some(({ material }) => material === id));
  return used.flatMap((material) => {
    const { id, stiffness, strength, unitWeight, hydraulic, freeDraining, source } = material;
    const consolidates = has('consolidation') && !freeDraining;
    const problem = (severity: Problem['severity'], text: string | false | undefined): Problem[] =>
      text
        ? [{ severity, message: `Material "${id}" ${text}`, object: { kind: 'material', id }, analysis: analysis.id }]
        : [];
    const errors = [
      !stiffness && lacks('stiffness', "give it a Young's modulus and a Poisson's ratio"),
      !strength && lacks('strength', 'give it one, or make it elastic'),
      !unitWeight && (analysis.initialStress !== 'weightless' || has('dynamic')) && lacks('unit weight', 'give it one'),
      consolidates && !hydraulic && lacks('conductivity', 'give it a hydraulic k, or make it free draining'),
      ...faults(material),
    ];
    const doubt =
      consolidates && source === PLACEHOLDER && 'consolidates with a k that is only a placeholder; give it its own.';
    return [...errors.flatMap((text) => problem('error', text)), ...problem('warning', doubt)];
  });
}
