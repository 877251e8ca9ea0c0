import { distance } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import { toDigits } from '../../model/numbers';
import { gap } from '../particles/cloud';
import type { Contact } from './contact';
import { isSpilt } from './drops';
import type { FlowProblem } from './problem';
import type { FlowState, Incident } from './state';
import type { Wetting } from './wetting';

/** Two corners this many spacings from another solid leave no room for water between them. */
const SEATED = 0.05;
/** An inlet that delivers less than this share of what it should has run dry in part. */
const WET_SHARE = 0.9;

/** Notes the first time that each member does something which the user must be told of. */
export function noteIncidents(problem: FlowProblem, state: FlowState, wetting: Wetting, contacts: Contact[]): void {
  const { corners, points } = state.cloud;
  const wetted = problem.members.map(() => 0);
  wetting.boundary.forEach((edge, i) => {
    if (wetting.members[i] >= 0) wetted[wetting.members[i]] += gap(points, corners[edge], corners[nextEdge(edge)]);
  });
  const touching = contacts.filter((contact) => contact.gap < SEATED * problem.analysis.spacing);
  problem.members.forEach(({ kind, solid, index, masses }, member) => {
    const note = (what: Incident['what']): void => {
      if (!state.incidents.some((known) => known.member === member && known.what === what))
        state.incidents.push({ member, what, time: state.time });
    };
    if (kind === 'inlet') {
      const isFlowing = state.velocities[3 * member] !== 0 || state.velocities[3 * member + 1] !== 0;
      if (isFlowing && wetted[member] < WET_SHARE * distance(...problem.analysis.inlets[index].path)) note('dry');
    } else if (kind === 'structure') {
      if (state.structures && problem.structures[index].hasEntered(state.structures[index], problem.solids))
        note('through');
    } else if (masses.some(Boolean)) {
      const own = touching.filter(({ members }) => members.includes(member));
      const isFlat = own.some((first, i) =>
        own
          .slice(0, i)
          .some((second) => first.facing.every((part, axis) => Math.abs(part - second.facing[axis]) < 0.01)),
      );
      if (isFlat && wetted[member] > 0) note('seated');
      if (isSpilt(problem, [solid.pose[0], solid.pose[1]])) note('gone');
    }
  });
}

export function incidentWarning({ members }: FlowProblem, { member, what, time }: Incident): string {
  const { id } = members[member];
  const when = `${toDigits(time, 3)} s`;
  return {
    dry: `Inlet "${id}" had run dry in part at ${when}, and delivers only through what is wet; keep it flowing or under water.`,
    seated: `Body "${id}" lay flat against another solid at ${when}. No water presses on that face while it does, so add any uplift there by hand.`,
    through: `Structure "${id}" passed through a wall or a body at ${when}, as it has no contact with them; what follows is not real.`,
    gone: `Body "${id}" left the section at ${when}; give it a floor or a tie if it should not.`,
  }[what];
}
