// The loads, motions and drives of a deformation analysis, as arrows with their values.
import type { Drive, RigidBody } from '../../model/deformation/schema';
import { liesOn } from '../../model/edits/geometry-runs';
import { pointsOf } from '../../model/edits/geometry-shapes';
import type { ValuedPath } from '../../model/edits/path-values';
import { boundingBox, distance, type Box } from '../../model/geometry/plane';
import type { Units } from '../../model/project';
import { driveDimension } from '../../model/quantity';
import { driveAt, stageIndex } from '../../model/stages';
import { midpoint, pixelText, toPixel, type Camera, type Pixel } from './camera';
import type { Conditions, Drawn, Setup } from './deformation-setup';
import { ARROW, arrowData } from './deformation-symbols';
import type { Segment } from './soil';
import { amountText, FREEDOMS, loadText, supportText } from './words';

export interface ArrowedLine extends Drawn<ValuedPath> {
  isLoad: boolean;
  text?: string;
  /** Pixels by which its arrows stand off, to clear those under them. */
  lift: number;
}

export interface DriveSymbol {
  arc?: string;
  arrow: string;
  label: Pixel;
  anchor: 'start' | 'middle' | 'end';
}

export interface DriveMark extends DriveSymbol {
  axis: Drive['axis'];
  text: string;
  isForce: boolean;
}

/** Pixels for arrows and their label. */
const TIER = ARROW.length + 20;

const overlap = (a: Segment[], b: Segment[]): boolean =>
  a.some((piece) => {
    const middle = midpoint(...piece);
    return b.some((other) => liesOn([middle, middle], other, 1e-4 * distance(...piece)));
  });

/** Motions and loads. Those on one edge are stacked, unless there are no `units` to write their values in. */
export function arrowedLines(setup: Conditions, units?: Units): ArrowedLine[] {
  const motions = setup.supports.flatMap(({ item, ...rest }) =>
    item.type === 'motion' ? { item, ...rest, isLoad: false, text: units && supportText(item, units) } : [],
  );
  const loads = setup.loads.map((load) => ({ ...load, isLoad: true, text: units && loadText(load.item, units) }));
  const all = [...motions, ...loads].filter(({ pieces }) => pieces.length > 0);
  const tiers: number[] = [];
  for (const { pieces } of all) {
    const under = tiers.filter((_, i) => overlap(pieces, all[i].pieces) || overlap(all[i].pieces, pieces));
    tiers.push(units ? Math.max(-1, ...under) + 1 : 0);
  }
  return all.map((line, i) => ({ ...line, lift: TIER * tiers[i] }));
}

/** In pixels. */
export const DRIVE_LENGTH = ARROW.length + 10;
const RADIUS = 14;

/** In a stage, a force that still acts or a movement of its own. Otherwise the first that is not zero. */
function shownDrive({ analysis, stage }: Setup, body: RigidBody, axis: Drive['axis']): Drive | undefined {
  const inStage = (at: number): Drive | undefined => {
    const drive = driveAt(analysis, body, axis, at);
    return drive?.control === 'force' || (drive && stageIndex(analysis, drive.stage) === at) ? drive : undefined;
  };
  return (stage === undefined ? [...analysis.stages.keys()] : [stage]).map(inStage).find((drive) => drive?.value);
}

/** Above the body for y, at its left for x, and off its top right corner for a turn. */
export function markOf({ axis, value }: Pick<Drive, 'axis' | 'value'>, box: Box, camera: Camera): DriveSymbol {
  const [{ x: left, y: top }, { x: right, y: bottom }] = [
    toPixel(camera, [box.minX, box.maxY]),
    toPixel(camera, [box.maxX, box.minY]),
  ];
  if (axis === 'y') {
    const [near, far] = [2, DRIVE_LENGTH].map((out) => ({ x: (left + right) / 2, y: top - out }));
    return {
      arrow: value < 0 ? arrowData(far, near) : arrowData(near, far),
      label: { x: far.x, y: far.y - 5 },
      anchor: 'middle',
    };
  }
  if (axis === 'x') {
    const [near, far] = [2, DRIVE_LENGTH].map((out) => ({ x: left - out, y: (top + bottom) / 2 }));
    return {
      arrow: value > 0 ? arrowData(far, near) : arrowData(near, far),
      label: { x: far.x - 4, y: far.y + 2 },
      anchor: 'end',
    };
  }
  const [upper, lower] = [
    { x: right, y: top - RADIUS },
    { x: right + RADIUS, y: top },
  ];
  return {
    arc: `M${pixelText(upper)}A${RADIUS} ${RADIUS} 0 0 1 ${pixelText(lower)}`,
    arrow:
      value > 0
        ? arrowData(upper, { ...upper, x: upper.x - ARROW.head })
        : arrowData(lower, { ...lower, y: lower.y + ARROW.head }),
    label: { x: lower.x + 3, y: upper.y + 2 },
    anchor: 'start',
  };
}

export const driveMarks = (setup: Setup, body: RigidBody, camera: Camera, units: Units): DriveMark[] =>
  FREEDOMS.flatMap((axis) => {
    const drive = shownDrive(setup, body, axis);
    if (!drive) return [];
    const text = amountText(Math.abs(drive.value), driveDimension(drive, setup.analysis.geometry), units);
    return { ...markOf(drive, boundingBox(pointsOf(body)), camera), axis, text, isForce: drive.control === 'force' };
  });
