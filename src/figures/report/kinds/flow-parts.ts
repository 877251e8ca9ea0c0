// What porous zones, masses and elastic structures add to the report of a flow.
import { dynamicsOf, REGULARISATION, resistanceOf, yieldStressOf } from '../../../model/flow/materials';
import type { FlowAnalysis, Structure } from '../../../model/flow/schema';
import { canYield } from '../../../model/material-schema';
import { numberText } from '../../../model/number-text';
import { toDigits } from '../../../model/numbers';
import type { Project } from '../../../model/project';
import { unitOf } from '../../../model/quantity';
import { unitLabels } from '../../../model/units';
import type { Block } from '../document';
import { amount, numbers, pathCell, present, settings, table, words, type Entry } from '../tables';

const movingZones = ({ porous = [] }: FlowAnalysis): string[] => porous.flatMap(({ material }) => material ?? []);
/** The ids of the materials that flow. */
const groundOf = (analysis: FlowAnalysis): string[] => [
  ...(analysis.masses ?? []).map(({ material }) => material),
  ...movingZones(analysis),
];

export function partMaterialTables({ materials, units }: Project, analyses: FlowAnalysis[]): Block[] {
  const { pressure, unitWeight } = unitLabels(units);
  const named = (ids: string[]): Project['materials'] => materials.filter(({ id }) => ids.includes(id));
  return [
    ...table(
      'Ground that flows',
      [
        words('Material'),
        numbers('Unit weight', unitWeight),
        numbers('Cohesion, c', pressure),
        numbers('Friction angle, φ', '°'),
        words('Strength'),
        numbers('c cos φ', pressure),
        numbers('sin φ'),
      ],
      named(analyses.flatMap(groundOf)).map((material): Entry[] => {
        const { id, strength } = material;
        if (!canYield(strength)) return [id, material.unitWeight, 0, 0, undefined, 0, 0];
        const { cohesion, friction } = yieldStressOf(material);
        return [
          id,
          material.unitWeight,
          (strength.softening ?? strength).cohesion,
          strength.model === 'tresca' ? 0 : (strength.softening?.frictionAngle ?? strength.frictionAngle),
          strength.softening && 'Residual',
          numberText(cohesion),
          numberText(friction),
        ];
      }),
    ),
    ...table(
      'Materials of elastic structures',
      [
        words('Material'),
        numbers('Unit weight', unitWeight),
        numbers('Young’s modulus', pressure),
        numbers('Poisson’s ratio, ν'),
      ],
      named(analyses.flatMap(({ structures = [] }) => structures.map(({ material }) => material))).map(
        ({ id, stiffness, ...material }) => [
          id,
          material.unitWeight,
          stiffness?.youngsModulus,
          stiffness?.poissonsRatio,
        ],
      ),
    ),
  ];
}

export const regularisationEntry = (analysis: FlowAnalysis): Entry =>
  groundOf(analysis).length > 0 && amount(analysis.regularisation ?? REGULARISATION, 's');

function structureTable({ units }: Project, { id, outline, material, clamps, loads = [], slip }: Structure): Block[] {
  const { length, force } = unitLabels(units);
  return settings(`Structure "${id}"`, [
    ['Material', material],
    [`Outline (x, y), ${length}`, pathCell(outline)],
    ...clamps.map((path, k): [string, Entry] => [`Clamp ${k + 1}, ${length}`, pathCell(path)]),
    ...loads.flatMap((load, k): [string, Entry][] => [
      [`Load ${k + 1} (x, y), ${force}`, pathCell([load.force])],
      [`Load ${k + 1} is spread along, ${length}`, pathCell(load.path)],
    ]),
    ['Surface to the water', slip === false ? 'No slip' : 'Frictionless'],
  ]);
}

export function partTables(project: Project, analysis: FlowAnalysis): Block[] {
  const { porous = [], masses = [], structures = [] } = analysis;
  const { units } = project;
  const { length } = unitLabels(units);
  const outlineLabel = `Outline (x, y), ${length}`;
  return [
    ...porous.flatMap((zone) => {
      const { linear, quadratic } = resistanceOf(zone, dynamicsOf(units, analysis));
      const [origin, text] = zone.resistance ? ['as measured', amount] : ['by Ergun', derived];
      return settings(`Porous zone "${zone.id}"`, [
        [outlineLabel, pathCell(zone.outline)],
        ['Porosity, n', zone.porosity],
        ['Grain size, D50', zone.grainSize && amount(zone.grainSize, length)],
        [`Linear resistance, a, ${origin}`, text(linear, `s/${length}`)],
        [`Quadratic resistance, b, ${origin}`, text(quadratic, `s²/${length}²`)],
        ['Added mass of the grains', zone.addedMass],
        ['Material', zone.material ?? 'None: it cannot move'],
      ]);
    }),
    ...masses.flatMap(({ id, outline, material, viscosity, baseFriction, waterLevel }) =>
      settings(`Mass "${id}"`, [
        ['Material', material],
        [outlineLabel, pathCell(outline)],
        [
          'Viscosity beyond yield',
          viscosity === undefined ? 'That of the water' : amount(viscosity, unitOf('viscosity', units)),
        ],
        ['Friction on its base', baseFriction === undefined ? 'Its own strength' : amount(baseFriction, '°')],
        [
          'Pore pressure',
          `Hydrostatic below ${waterLevel === undefined ? 'any water as it was drawn' : amount(waterLevel, length)}`,
        ],
      ]),
    ),
    ...structures.flatMap((structure) => structureTable(project, structure)),
  ];
}

const derived = (value: number, unit: string): string => amount(toDigits(value, 4), unit);

/** Whether velocities and pressures are found in one system. */
export const isMonolithic = ({ masses, structures }: FlowAnalysis): boolean => !!(masses?.length || structures?.length);

export function partMethod(analysis: FlowAnalysis): (string | false)[] {
  const { porous = [], masses = [], structures = [] } = analysis;
  return [
    porous.length > 0 &&
      present([
        'The same particles pass through porous zones, so one equation holds for open water and seepage, and one free surface runs through both. The grains resist with a head gradient of a u + b u² for a Darcy velocity u, which is taken implicitly.',
        porous.some(({ resistance }) => !resistance) &&
          'By Ergun, a = 150 ν (1 − n)² / (g n³ D²) and b = 1.75 (1 − n) / (g n³ D), where D is D50 and ν is the kinematic viscosity of water.',
        'The edge of a zone fades out over one spacing. Velocities in a zone are those in its pores, which are u / n in fill at rest.',
      ]).join(' '),
    groundOf(analysis).length > 0 &&
      'Ground flows as a viscous fluid once its shear stress passes c cos φ + p′ sin φ, the radius of Mohr’s circle at failure under the mean effective stress p′. The law is regularised after Papanastasiou: the yield stress is multiplied by 1 − exp(−m γ), for a rate of shear strain γ and the regularisation m, and the viscosity is found by iteration in each step. So ground below yield creeps. The creep that is reported is the ground’s height times its mean strain while m γ was under 3.',
    masses.length > 0 &&
      'Masses share the water’s mesh, in which each triangle is of water or of one mass. Volume that remeshing trades between them is put back at the edge of the mass, and reported.',
    masses.some(({ baseFriction }) => baseFriction !== undefined) &&
      'A mass with a friction angle δ on its base slides there once the shear stress passes σ′ tan δ, for the effective normal stress σ′.',
    movingZones(analysis).length > 0 &&
      'A fill that can move has particles of its own, and carries its dry weight with the water’s drag and buoyancy. It is advanced in turn with the water, which meets its porosity and the velocity of its grains where they then are. Its failure length is measured level, from its toe as drawn to the highest point that has moved more than D50, or than one spacing if it has no grain size.',
    structures.length > 0 &&
      'Structures are elastic (Saint Venant-Kirchhoff) in plane strain, with large displacements, on six-node triangles. They are stepped by Newmark’s rule, which damps only what vibrates within a few steps. Their velocities are solved in one system with the water’s velocities and pressures, so their added mass is implicit.',
  ];
}

export function partLimits(analysis: FlowAnalysis): (string | false)[] {
  const { porous = [], masses = [], structures = [] } = analysis;
  return [
    porous.length > 0 && 'A porous zone is saturated below the free surface and dry above it, with no suction.',
    groundOf(analysis).length > 0 &&
      'Ground has no elasticity, and does not dilate or compact. As it creeps under any load, this analysis gives no factor of safety: that takes a stability analysis.',
    masses.length > 0 &&
      'A mass is impervious, and neither mixes with water nor consolidates. Its pore pressure is hydrostatic below a fixed level, and it enters a porous zone as water would. Loads, pressures, levels and volumes count masses along with the water.',
    movingZones(analysis).length > 0 &&
      'A fill moves as a continuum of constant porosity: single stones are not plucked, sorted or carried off. The length of its failure is sensitive to the friction angle, which should be calibrated. Its own weight is not among the loads.',
    structures.length > 0 &&
      'Structures never yield or break. Compare their stress with the strength of the material, away from the corner of a clamp, where it grows as the spacing shrinks. Von Mises’s stress suits metals and plastics, and can be well below the greatest tension, on which concrete and timber are judged. A structure that vibrates within a step follows its load with no dynamic overshoot.',
  ];
}
