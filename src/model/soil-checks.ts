import type { DeformationAnalysis } from './deformation/schema';
import { canYield, PLACEHOLDER } from './material-schema';
import { deformationsOf } from './objects';
import type { Problem } from './problem';
import type { Analysis, Material, Project, SeepageAnalysis } from './project';
import type { StabilityAnalysis } from './stability/schema';
import { waterSources } from './stages';

/** The ends of sentences, where they apply. */
type Remarks = (string | false | undefined)[];

function strengthFaults({ strength }: Material): Remarks {
  if (!canYield(strength)) return [];
  const { cohesion, softening } = strength;
  if (strength.model === 'tresca') {
    const isLevel = !strength.gradient;
    return [
      isLevel && cohesion === 0 && 'has no strength at all; give it a cohesion or a gradient.',
      isLevel && softening && softening.cohesion > cohesion && 'has a residual strength above its peak; lower it.',
    ];
  }
  const { frictionAngle, dilationAngle = 0 } = strength;
  const isStronger =
    softening && (softening.cohesion > cohesion || (strength.softening?.frictionAngle ?? 0) > frictionAngle);
  return [
    dilationAngle > frictionAngle &&
      `dilates at ${dilationAngle}°, above its friction angle of ${frictionAngle}°, and would make energy; lower the dilation angle.`,
    cohesion === 0 && frictionAngle === 0 && 'has no strength at all; give it a cohesion or a friction angle.',
    isStronger && 'has a residual strength above its peak; lower it.',
  ];
}

const lacks = ({ id }: Analysis, what: string, remedy: string): string =>
  `has no ${what}, which analysis "${id}" needs; ${remedy}.`;

function materialProblems(
  { materials, regions }: Project,
  analysis: Analysis,
  remark: (material: Material) => Record<Problem['severity'], Remarks>,
): Problem[] {
  const used = materials.filter(({ id }) => regions.some(({ material }) => material === id));
  return used.flatMap((material) => {
    const remarks = remark(material);
    const object = { kind: 'material', id: material.id } as const;
    return (['error', 'warning'] as const).flatMap((severity) =>
      remarks[severity].flatMap((text) =>
        text ? [{ severity, message: `Material "${material.id}" ${text}`, object, analysis: analysis.id }] : [],
      ),
    );
  });
}

export function soilProblems(project: Project, analysis: DeformationAnalysis): Problem[] {
  const has = (type: string): boolean => analysis.stages.some((stage) => stage.type === type);
  return materialProblems(project, analysis, (material) => {
    const { stiffness, strength, unitWeight, hydraulic, freeDraining, source } = material;
    const consolidates = has('consolidation') && !freeDraining;
    const isWeighed = analysis.initialStress !== 'weightless' || has('dynamic');
    return {
      error: [
        !stiffness && lacks(analysis, 'stiffness', "give it a Young's modulus and a Poisson's ratio"),
        !strength && lacks(analysis, 'strength', 'give it one, or make it elastic'),
        !unitWeight && isWeighed && lacks(analysis, 'unit weight', 'give it one'),
        consolidates &&
          !hydraulic &&
          lacks(analysis, 'conductivity', 'give it a hydraulic k, or make it free draining'),
        stiffness &&
          stiffness.poissonsRatio >= 0.5 &&
          `has a Poisson's ratio of ${stiffness.poissonsRatio}; it must be below 0.5, so use 0.495 for undrained soil.`,
        ...strengthFaults(material),
      ],
      warning: [
        consolidates && source === PLACEHOLDER && 'consolidates with a k that is only a placeholder; give it its own.',
      ],
    };
  });
}

export function weightProblems(project: Project, analysis: SeepageAnalysis): Problem[] {
  return materialProblems(project, analysis, ({ unitWeight }) => ({
    error: [
      analysis.checks && !unitWeight && lacks(analysis, 'unit weight', 'give it one, or switch the safety checks off'),
    ],
    warning: [],
  }));
}

export function strengthProblems(project: Project, analysis: StabilityAnalysis): Problem[] {
  // A deformation that follows it shows what softening does.
  const isFollowed = deformationsOf(project).some((each) => waterSources(each).includes(analysis.id));
  return materialProblems(project, analysis, (material) => {
    const { strength, unitWeight } = material;
    const isWeighed = !analysis.weightless && strength?.model !== 'bedrock';
    return {
      error: [
        !strength && lacks(analysis, 'strength', 'give it one, or make it bedrock'),
        !unitWeight && isWeighed && lacks(analysis, 'unit weight', 'give it one'),
        ...strengthFaults(material),
      ],
      warning: [
        !isFollowed &&
          canYield(strength) &&
          strength.softening &&
          `softens, but analysis "${analysis.id}" uses its peak strength throughout; check the residual strength too.`,
      ],
    };
  });
}
