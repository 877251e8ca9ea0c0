import type { Analysis, Material, Project } from '../../../model/project';
import type { Result, Summary } from '../../../model/result';
import type { Block } from '../document';

/** What a kind of analysis puts in the report. A sentence that does not apply to the options used is left false. */
export interface Kind<Own extends Analysis = Analysis, Answer extends Summary = Summary> {
  /** Such as "Steady seepage, plane section". */
  name(analysis: Own): string;
  /** Whether it reads a material's conductivity. */
  readsConductivity(analysis: Own, material: Material): boolean;
  /** The other properties that these analyses read of the materials in use. */
  materials?(project: Project, analyses: Own[], used: Material[]): Block[];
  inputs(project: Project, analysis: Own): Block[];
  method(project: Project, analysis: Own): (string | false)[];
  limits(project: Project, analysis: Own): (string | false)[];
  /** Follows a headline that says nothing of its error. */
  errorNote?: string;
  results(project: Project, analysis: Own, result: Result<Answer>): Block[];
}
