import { openWaterLevel, pathReach } from '../../../model/boundary-placement';
import { type Location, TriangleLocator } from '../../../model/geometry/triangle-locator';
import type { Series } from '../../../model/result';
import { toLocal } from '../../../model/section';
import { unitLabels } from '../../../model/units';
import { type Bdf2, truncation } from '../../fem/bdf2';
import { valueAt } from '../../fem/space';
import { total } from '../../mesh/sizing';
import { boundaryFlows } from '../boundary-flows';
import { totalFlows } from '../discretisation';
import { elevationAt } from '../problem';
import type { Stepper } from './stepper';

/** A flow and the volume that it has brought, which is summed by the rule that moves the water, so that the two agree. */
class Meter {
  rate = 0;
  volume = 0;
  private last = 0;

  add(rate: number, { memory, span }: Bdf2): void {
    this.rate = rate;
    this.volume += this.last = memory * this.last + span * rate;
  }
}

/** The numbers of one moment. */
export interface Entry {
  time: number;
  discharge: number;
  inflow: number;
  outflow: number;
  stored: number;
  /** The water unaccounted for, over all that has moved. */
  balance: number;
  /** All the water that the boundaries have handled, run-off included. */
  handled: number;
  boundaries: { flow: number; volume: number; runoff: number; runoffVolume: number; level?: number }[];
  /** Total heads; NaN outside the soil. */
  probes: number[];
}

/** The account of the water, step by step. */
export class Ledger {
  readonly entries: Entry[] = [];
  /** The most water that has ever been out of its first place. */
  moved = 0;
  readonly first: Float64Array;
  private readonly inflow = new Meter();
  private readonly outflow = new Meter();
  private readonly meters: { flow: Meter; runoff: Meter }[];
  private readonly places: { location: Location | null; z: number }[];

  constructor(private readonly stepper: Stepper) {
    const { problem, space } = stepper.discretisation;
    const locator = new TriangleLocator(space.mesh.points, space.mesh.corners);
    this.first = stepper.water.slice();
    this.meters = problem.analysis.boundaries.map(() => ({ flow: new Meter(), runoff: new Meter() }));
    this.places = problem.project.probes.map(({ at }) => {
      const point = toLocal(problem.section, at);
      return { location: locator.locate(point, pathReach(problem.section)), z: elevationAt(problem, point[1]) };
    });
    this.record({ memory: 0, span: 0 });
  }

  get last(): Entry {
    return this.entries[this.entries.length - 1];
  }

  /** At the start, and after a step has been accepted. */
  record(method: Bdf2): void {
    const { discretisation, reactions, network } = this.stepper;
    boundaryFlows(discretisation, reactions).forEach(({ inflow, runoff }, i) => {
      this.meters[i].flow.add(inflow, method);
      this.meters[i].runoff.add(runoff, method);
    });
    const { inflow, outflow } = totalFlows(discretisation, reactions);
    this.inflow.add(inflow, method);
    this.outflow.add(outflow, method);
    const gains = (method.span ? network.water : this.first).map((water, node) => water - this.first[node]);
    this.moved = Math.max(this.moved, total(gains.map(Math.abs)));
    this.enter(total(gains));
  }

  /** The error that a step which has been tried would make in the volume that has entered. */
  inflowError(dt: number, method: Bdf2): number {
    const { entries, last, stepper } = this;
    // A boundary may jump at time 0, so the first rate says nothing.
    if (entries.length < 3) return 0;
    const before = entries[entries.length - 2];
    const { inflow } = totalFlows(stepper.discretisation, stepper.reactions);
    const lastSlope = (last.discharge - before.discharge) / (last.time - before.time);
    return truncation(method, dt, (inflow - last.discharge) / dt, lastSlope);
  }

  series(): Series[] {
    const { problem, space } = this.stepper.discretisation;
    const { project, analysis } = problem;
    const units = unitLabels(project.units, analysis.geometry);
    const { volume } = units;
    // A boundary may jump at time 0, so flows are plotted from the first step.
    function history(
      id: string,
      name: string,
      label: string,
      unit: string,
      entries: Entry[],
      read: (entry: Entry) => number,
    ): Series {
      const x = { label: 'Time', unit: units.time, values: Float64Array.from(entries, ({ time }) => time) };
      return {
        id,
        label: `${name}: ${label.toLowerCase()}`,
        x,
        y: { label, unit, values: Float64Array.from(entries, read) },
      };
    }
    const [all, flowing] = [this.entries, this.entries.slice(1)];
    const ofBoundaries = analysis.boundaries.flatMap((boundary, i) => {
      const { id, type } = boundary;
      const hasLevel =
        type === 'well' ||
        (all[0].boundaries[i].level !== undefined && 'value' in boundary && Array.isArray(boundary.value));
      return [
        history(`boundary:${id}:flow`, id, 'Inflow', units.discharge, flowing, ({ boundaries }) => boundaries[i].flow),
        history(`boundary:${id}:volume`, id, 'Inflow so far', volume, all, ({ boundaries }) => boundaries[i].volume),
        ...(type === 'rainfall'
          ? [
              history(
                `boundary:${id}:runoff`,
                id,
                'Run-off',
                units.discharge,
                flowing,
                ({ boundaries }) => boundaries[i].runoff,
              ),
            ]
          : []),
        ...(hasLevel
          ? [
              history(
                `boundary:${id}:level`,
                id,
                'Water level',
                units.length,
                all,
                ({ boundaries }) => boundaries[i].level ?? NaN,
              ),
            ]
          : []),
      ];
    });
    const ofProbes = project.probes.flatMap(({ id }, i) => {
      const { location, z } = this.places[i];
      if (!location) return [];
      const curve = problem.curves[space.mesh.regions[location.triangle]];
      const pressure = ({ probes }: Entry): number => probes[i] - problem.datum - z;
      return [
        history(`probe:${id}:head`, id, 'Total head', units.length, all, ({ probes }) => probes[i]),
        ...(analysis.geometry === 'plan'
          ? []
          : [history(`probe:${id}:pressureHead`, id, 'Pressure head', units.length, all, pressure)]),
        ...(curve
          ? [
              history(`probe:${id}:saturation`, id, 'Degree of saturation', '', all, (entry) =>
                curve.degreeOfSaturation(pressure(entry)),
              ),
            ]
          : []),
      ];
    });
    return [
      ...ofBoundaries,
      ...ofProbes,
      history('storage', 'Soil', 'Water gained', volume, all, ({ stored }) => stored),
    ];
  }

  private enter(stored: number): void {
    const { discretisation, time, head, wells, storage } = this.stepper;
    const { problem, space } = discretisation;
    const [inflow, outflow] = [this.inflow.volume, this.outflow.volume];
    const boundaries = this.meters.map(({ flow, runoff }, i) => ({
      flow: flow.rate,
      volume: flow.volume,
      runoff: runoff.rate,
      runoffVolume: runoff.volume,
      level:
        wells.find(({ boundary }) => boundary === i)?.level ?? openWaterLevel(problem.analysis.boundaries[i], time),
    }));
    const probes = this.places.map(({ location, z }) => {
      if (!location) return NaN;
      const isSharp = problem.regimes[space.mesh.regions[location.triangle]] === 'sharp';
      return problem.datum + Math.max(valueAt(space, head, location), isSharp ? z : -Infinity);
    });
    const scale = Math.max(inflow, outflow, this.moved, 1e-6 * total(storage.room));
    const handled = Math.max(
      inflow + boundaries.reduce((sum, { runoffVolume }) => sum + runoffVolume, 0),
      outflow,
      this.moved,
    );
    const balance = (inflow - outflow - stored) / scale || 0;
    this.entries.push({
      time,
      discharge: this.inflow.rate,
      inflow,
      outflow,
      stored,
      balance,
      handled,
      boundaries,
      probes,
    });
  }
}
