// The headings that are known, as keys. docs/import-tables.md lists the usual ones.

/** One of the names, or two, as in "Friction angle φ". */
function named(names: string): RegExp {
  const any = `(${names.replaceAll(' ', ' ?')})`;
  return new RegExp(`^${any}( ${any})?$`);
}

const LEVEL = '(level|elevation|elev|rl)';
const LOWER = '(to|base|bottom)';

export const NAMES = {
  x: named('x|x coord(inate)?|chainage|ch|station|sta|offset|distance|dist'),
  y: named(`y|z|[yz] coord(inate)?|(tip |reduced )?${LEVEL}|height`),
  region: named('(region|zone|polygon|outline)( name| id)?'),
  surface: named('(layer|surface|line|profile|horizon)( name| id)?'),
  material: named('(material|soil|stratum|strata|lithology|geology|formation|soil unit)( name| type| id)?'),
  name: named('name|id|label|point( name| id| no)?|no'),
  remark: named('description|remarks?|notes?|comments?|source|reference'),

  borehole: named('(borehole|bore hole|bh|hole|boring|log|loca|location|cpt)( name| id| no)?'),
  ground: named(`(ground|ground surface|surface|collar) ${LEVEL}|ground|gl|${LEVEL}`),
  top: named(`(depth |${LEVEL} )?(to |of )?(from|top)( depth| ${LEVEL})?`),
  bottom: named(`(depth |${LEVEL} )?(to |of )?${LOWER}( depth| ${LEVEL})?`),
  thickness: named('thickness'),

  k: named('k|k sat|ks|kx|kh|(saturated |horizontal )?(hydraulic )?(conductivity|permeability)'),
  ky: named('ky|kv|kz|vertical (hydraulic )?(conductivity|permeability)'),
  kyOverKx: /^(anisotropy )?(k ?[yvz] (over )?k ?[xh]|kyoverkx)( ratio)?$/,
  kxOverKy: /^(anisotropy )?k ?[xh] (over )?k ?[yvz]( ratio)?$/,
  unitWeight: named('(bulk |total )?unit weight|gamma'),
  cohesion: named('(effective )?cohesion|c'),
  frictionAngle: named('(effective )?friction( angle)?|angle of (internal )?friction|phi'),
  dilationAngle: named('(dilation|dilatancy)( angle)?|psi'),
  undrained: named('undrained (shear )?strength|s u|c u'),
  youngsModulus: named('youngs modulus|(elastic )?modulus|e'),
  poissonsRatio: named('poissons?( ratio)?|nu'),
  k0: named('k 0|ko'),
  specificYield: named('specific yield|s y'),
  specificStorage: named('specific storage|s s'),
  alpha: named('(vg |van genuchten )?alpha'),
  n: named('(vg |van genuchten )?n'),
  thetaS: named('theta s(at)?|saturated water content'),
  thetaR: named('theta r(es)?|residual water content'),

  suction: named('(matric )?suction( head)?'),
  waterContent: named('(vol |volumetric )?(water|moisture) content|vwc|theta'),
  relativeK: named('relative (hydraulic )?(conductivity|permeability)|k r(el)?'),

  date: /^(date|datum|fecha|date ?(and )?time|time ?stamp|(reading|sample|measurement) date)\b/,
  time: /^(t|(elapsed )?time|elapsed|time of day)$/,
  counted: /^(second|minute|hour|day|year)s?$/,
  rain: /\b(rain|rainfall|precip|precipitation|prcp)\b/,
  evaporation: /\b(evap|evaporation|evapotranspiration|pet|et0|eto)\b/,
  waterLevel: /\b(level|stage|reservoir|river|tide|pool|headwater|tailwater|upstream|downstream|wl|elevation)\b/,

  probe: named('(piezometer|piezo|probe|instrument|standpipe|sensor|gauge|well)( name| id| no)?'),
  head: named(
    `(measured |observed )?(total |piezometric |hydraulic )?head|(measured |observed )?(piezometric|water|ground water) ${LEVEL}`,
  ),
  pressure: named('(measured |observed )?(pressure head|(pore )?(water )?pressure)|pwp|u'),
  waterDepth: named('depth to water|water depth|depth (to )?water level|dip'),
} as const;

export type Role = keyof typeof NAMES;
