import { endsOf, isOuter, outlineAround } from '../../../model/edge-paths';
import { distance, lerp, RADIANS, segmentsOf } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import { type Section, toWorld } from '../../../model/section';
import type { StabilityLoad } from '../../../model/stability/schema';
import { valueAt } from '../../../model/time-series';
import { child, type Element, items, numberOf, textOf } from './element';
import { rounded } from './functions';
import { metres, type Model, type Study } from './model';

/** A SLOPE/W analysis, and what its parts need to find their places. */
export interface Slope {
  model: Model;
  study: Study;
  section: Section;
  /** Its own numbered points. */
  points: Map<string, Point>;
}

export const lineOf = ({ points }: Slope, owner?: Element): Point[] =>
  items(owner, 'DataPoints')
    .flatMap(({ text }) => (points.has(text) ? [points.get(text) as Point] : []))
    .sort((a, b) => a[0] - b[0]);

/** The edges that have soil below and none above, each from left to right. */
function groundOf(section: Section): [Point, Point][] {
  return section.edges.filter(isOuter).flatMap((edge): [Point, Point][] => {
    const [a, b] = endsOf(section, edge).map((point) => toWorld(section, point));
    const [from, to] = edge.right >= 0 ? [a, b] : [b, a];
    return to[0] - from[0] > section.tolerance ? [[from, to]] : [];
  });
}

/** SLOPE/W's surcharge is a unit weight, of the fill between its line and the ground. */
function surcharges(slope: Slope): StabilityLoad[] {
  const ground = groundOf(slope.section);
  return items(slope.study.slope, /^(Surcharges|PressureLines)$/).flatMap((surcharge, index) => {
    const [line, weight] = [lineOf(slope, surcharge), numberOf(surcharge, /^(Pressure|UnitWeight)$/) ?? 0];
    const isNormal = items(surcharge).some(({ text }) => /^Normal/i.test(text));
    const pieces = segmentsOf(line).flatMap((top) =>
      ground.flatMap(([a, b]) => {
        const xs = [Math.max(a[0], top[0][0]), Math.min(b[0], top[1][0])];
        if (xs[1] - xs[0] <= slope.section.tolerance) return [];
        const ends = xs.map((x) => lerp(a, b, (x - a[0]) / (b[0] - a[0])));
        const [left, right] = ends.map(([x, y]) => valueAt(top, x) - y);
        if (!weight || Math.max(left, right) <= 0) return [];
        const meeting = lerp(ends[0], ends[1], left / (left - right));
        const path = [left < 0 ? meeting : ends[0], right < 0 ? meeting : ends[1]];
        const pressure = [left, right].map((height) => rounded(weight * Math.max(0, height)));
        const cosine = (b[0] - a[0]) / distance(a, b);
        return [isNormal ? { path, pressure } : { path, y: pressure.map((each) => rounded(-each * cosine)) }];
      }),
    );
    if (weight && !pieces.length)
      slope.model.notes.add('lost', 'A surcharge whose line is not above the ground is left out.', slope.study.name);
    return pieces.map((piece, i) => ({ id: `Surcharge ${index + 1}${i ? `.${i + 1}` : ''}`, ...piece }));
  });
}

/** Newer files give a plunge below the level and a compass trend, and older ones an angle from x. */
function directionOf(load?: Element): Point {
  const direction = child(load, 'Direction');
  if (direction?.text) {
    const angle = RADIANS * (numberOf(direction) ?? 0);
    return [Math.cos(angle), Math.sin(angle)];
  }
  const plunge = RADIANS * (numberOf(direction, 'Plunge') ?? 90);
  return [Math.cos(plunge) * ((numberOf(direction, 'Trend') ?? 0) >= 180 ? -1 : 1), -Math.sin(plunge)];
}

function pointLoads({ model, study, section, points }: Slope): StabilityLoad[] {
  return items(study.slope, 'LineLoadPoints').flatMap((item, index) => {
    const [at, load] = [points.get(textOf(item, 'ID')), child(item, 'LineLoad')];
    const force = numberOf(load, 'Value');
    if (!force) return [];
    const [back, forth] = at ? outlineAround(section, at, metres(model, 0.5)) : [];
    if (!back) {
      model.notes.add(
        'lost',
        'A point load that is not on the surface is left out; add it as a load there.',
        study.name,
      );
      return [];
    }
    model.notes.add(
      'assumed',
      'Point loads are spread over 1 m (3.3 ft) of surface. Check which way they push.',
      study.name,
    );
    const path = [...back.toReversed(), ...forth.slice(1)].filter(
      (point, i, all) => !i || distance(point, all[i - 1]) > 0,
    );
    const length = segmentsOf(path).reduce((sum, [a, b]) => sum + distance(a, b), 0);
    const [x, y] = directionOf(load).map((part) => rounded((force * Number(part.toFixed(9))) / length));
    return [{ id: `Point load ${index + 1}`, path, x, y }];
  });
}

export const readLoads = (slope: Slope): StabilityLoad[] => [...surcharges(slope), ...pointLoads(slope)];
