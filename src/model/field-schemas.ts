import { flowAnalysis } from './flow-schema';
import { projectSchema } from './project';

const project = projectSchema.shape;
const material = project.materials.unwrap().element.shape;
const seepage = project.analyses.unwrap().element.options[0].shape;
const mesh = seepage.mesh.unwrap().shape;

/** The parts of the project's schema, so that a field refuses exactly what a file may not hold. */
export const FIELDS = {
  project,
  id: material.id,
  units: project.units.unwrap().shape,
  material,
  hydraulic: material.hydraulic.unwrap().shape,
  strength: material.strength.unwrap().options[0].shape,
  seepage,
  level: seepage.boundaries.unwrap().element.options[0].shape.value,
  mesh,
  wall: project.walls.unwrap().element.shape,
  flow: flowAnalysis.shape,
  body: flowAnalysis.shape.bodies.unwrap().element.shape,
  tie: flowAnalysis.shape.ties.unwrap().element.shape,
  inletVelocity: flowAnalysis.shape.inlets.unwrap().element.shape.velocity.options[0],
  localSize: mesh.localSizes.unwrap().element.shape,
};
