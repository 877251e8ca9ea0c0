import type { DeformationAnalysis } from './deformation-schema';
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
  return materials
    .filter(({ id }) => regions.some(({ material }) => material === id))
    .flatMap((material) =>
      [
        !material.stiffness && lacks('stiffness', "give it a Young's modulus and a Poisson's ratio"),
        !material.strength && lacks('strength', 'give it one, or make it elastic'),
        !material.unitWeight &&
          (analysis.initialStress !== 'weightless' || has('dynamic')) &&
          lacks('unit weight', 'give it one'),
        has('consolidation') &&
          !material.hydraulic &&
          !material.freeDraining &&
          lacks('conductivity', 'give it a hydraulic k, or make it free draining'),
        ...faults(material),
      ]
        .filter((text) => typeof text === 'string')
        .map((text): Problem => ({
          severity: 'error',
          message: `Material "${material.id}" ${text}`,
          object: { kind: 'material', id: material.id },
          analysis: analysis.id,
        })),
    );
}
