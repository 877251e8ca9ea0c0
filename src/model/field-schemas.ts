import { deformationAnalysis } from './deformation/schema';
import { figure, reportSettings } from './figure-schema';
import { flowAnalysis } from './flow/schema';
import { projectSchema } from './project';
import { stabilityAnalysis } from './stability/schema';

const project = projectSchema.shape;
const material = project.materials.unwrap().element.shape;
const seepage = project.analyses.unwrap().element.options[0].shape;
const [head, , , , , , rainfall, , well, wellRow] = seepage.boundaries.unwrap().element.options;
const mesh = seepage.mesh.unwrap().shape;
const deformation = deformationAnalysis.shape;
const [mohrCoulomb, tresca] = material.strength.unwrap().options;
const [, consolidation, dynamic] = deformation.stages.unwrap().element.options;
const rigidBody = deformation.bodies.unwrap().element.shape;
const porous = flowAnalysis.shape.porous.unwrap().element.shape;
const stability = stabilityAnalysis.shape;
const [anchor, , geotextile] = stability.reinforcement.unwrap().element.options;
const [sectionFigure, strip, chart] = figure.options;
const [, leader, dimension] = sectionFigure.shape.annotations.unwrap().element.options;

/** The parts of the project's schema, so that a field refuses exactly what a file may not hold. */
export const FIELDS = {
  project,
  id: material.id,
  units: project.units.unwrap().shape,
  material,
  hydraulic: material.hydraulic.unwrap().shape,
  stiffness: material.stiffness.unwrap().shape,
  strength: { ...tresca.shape, ...mohrCoulomb.shape },
  softening: mohrCoulomb.shape.softening.unwrap().shape,
  seepage,
  time: seepage.time.unwrap().shape,
  level: head.shape.value.options[0],
  rainfall: rainfall.shape,
  weather: rainfall.shape.value.options[0].min(0),
  well: well.shape,
  wellRow: wellRow.shape,
  mesh,
  wall: project.walls.unwrap().element.shape,
  flow: flowAnalysis.shape,
  body: flowAnalysis.shape.bodies.unwrap().element.shape,
  porous: { ...porous, porosity: porous.porosity.gt(0).max(1) },
  resistance: porous.resistance.unwrap().shape,
  mass: flowAnalysis.shape.masses.unwrap().element.shape,
  tie: flowAnalysis.shape.ties.unwrap().element.shape,
  inletVelocity: flowAnalysis.shape.inlets.unwrap().element.shape.velocity.options[0],
  deformation,
  consolidation: consolidation.shape,
  dynamic: dynamic.shape,
  frictionBase: deformation.supports.unwrap().element.options[2].shape,
  rigidBody,
  radius: rigidBody.circle.unwrap().shape.radius,
  amount: rigidBody.drives.unwrap().element.shape.value,
  stability,
  ru: stability.water.unwrap().options[2].shape.ru,
  seismic: stability.seismic.unwrap().shape,
  partialFactors: stability.partialFactors.unwrap().options[1].shape,
  minDepth: stability.slices.unwrap().shape.minDepth,
  maxElements: stability.mesh.unwrap().shape.maxElements,
  footing: stability.footings.unwrap().element.shape,
  bar: { ...geotextile.shape, ...anchor.shape },
  figure: sectionFigure.shape,
  range: sectionFigure.shape.range.unwrap().shape,
  strip: strip.shape,
  chart: chart.shape,
  leader: leader.shape,
  dimension: dimension.shape,
  report: reportSettings.shape,
  localSize: mesh.localSizes.unwrap().element.shape,
};
