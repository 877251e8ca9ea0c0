import type { Check } from './check';
import { CONSOLIDATION_CASES } from './consolidation-cases';
import { COUPLED_CASES } from './coupled-cases';
import { DEFORMATION_CASES } from './deformation-cases';
import { FLOW_CASES } from './flow-cases';
import { SEEPAGE_CASES } from './seepage-cases';
import { STABILITY_CASES } from './stability-cases';
import { UNSATURATED_CASES } from './unsaturated-cases';

/** By the name of each project in resources/verification. */
export const CASES: Record<string, Check[]> = {
  ...SEEPAGE_CASES,
  ...UNSATURATED_CASES,
  ...STABILITY_CASES,
  ...FLOW_CASES,
  ...COUPLED_CASES,
  ...DEFORMATION_CASES,
  ...CONSOLIDATION_CASES,
};
