import Delaunator from 'delaunator';
import type { HalfEdges } from '../../model/geometry/triangulation';
import { gap, twiceArea } from './cloud';
import type { Outline } from './outline';
import { EdgeRecovery } from './recover-edge';
import type { Respaced } from './respace';

export interface ShapeRules {
  /** Whether a triangle has left the section for good, or a corner of it has been forced into a solid. */
  isLost(nodes: Respaced, a: number, b: number, c: number): boolean;
  /** Whether the gap that an empty triangle spans will close within so many steps. */
  isClosing(nodes: Respaced, a: number, b: number, c: number, steps: number): boolean;
  /** Whether a solid lies in an empty triangle. */
  isBlocked(nodes: Respaced, a: number, b: number, c: number): boolean;
}

/** In spacings: the circumradius under which a gap counts as small, and the edge over which the material tears. */
const ALPHA = 0.5;
const LONGEST = 3;
const SMALL_GAP_STEPS = 6;
const WIDE_GAP_STEPS = 1.5;
/** A film or jet thinner than this many spacings breaks up. */
const THINNEST = 0.02;

/**
 * The Delaunay triangles of the nodes that stay, following the outline and seams wherever they have not crossed. A far
 * frame keeps slivers off the straight parts of the hull; its corners are -1.
 */
function triangulate({ points, isGone, after, seams }: Respaced): HalfEdges {
  const nodes = new Int32Array(isGone.length + 4).fill(-1);
  const places = new Int32Array(isGone.length);
  const coordinates = new Float64Array(2 * nodes.length);
  let count = 0;
  let reach = 0;
  for (let node = 0; node < isGone.length; node++) {
    if (isGone[node]) continue;
    coordinates[2 * count] = points[2 * node];
    coordinates[2 * count + 1] = points[2 * node + 1];
    reach = Math.max(
      reach,
      Math.abs(points[2 * node] - coordinates[0]),
      Math.abs(points[2 * node + 1] - coordinates[1]),
    );
    nodes[count] = node;
    places[node] = count++;
  }
  for (let k = 0; k < 4; k++) {
    coordinates[2 * count] = coordinates[0] + (k & 1 ? 3 : -3) * reach;
    coordinates[2 * count++ + 1] = coordinates[1] + (k & 2 ? 3 : -3) * reach;
  }
  // Delaunator's triangles are anticlockwise with y down.
  const mirrored = coordinates.slice(0, 2 * count);
  for (let i = 1; i < mirrored.length; i += 2) mirrored[i] = -mirrored[i];
  const { triangles, halfedges: twins } = new Delaunator(mirrored);
  const corners = new Int32Array(triangles.buffer, triangles.byteOffset, triangles.length);

  const isOnOutline = (a: number, b: number): boolean => nodes[a] >= 0 && after.has(nodes[a], nodes[b]);
  const recovery = new EdgeRecovery(coordinates, { corners, twins }, isOnOutline);
  after.from.forEach((from, edge) => recovery.recover(places[from], places[after.to[edge]]));
  for (let i = 0; i < seams.length; i += 2) recovery.recover(places[seams[i]], places[seams[i + 1]]);
  for (let edge = 0; edge < corners.length; edge++) corners[edge] = nodes[corners[edge]];
  return { corners, twins };
}

/** Whether the direction from a node of the outline towards the middle of bc leads into the material. */
function leadsInwards(points: Float64Array, outline: Outline, a: number, b: number, c: number): boolean {
  const before = outline.before(a);
  const after = outline.after(a);
  const isLeftOfIn = twiceArea(points, before, a, b) + twiceArea(points, before, a, c) > 0;
  const isLeftOfOut = twiceArea(points, a, after, b) + twiceArea(points, a, after, c) > 0;
  return twiceArea(points, before, a, after) > 0 ? isLeftOfIn && isLeftOfOut : isLeftOfIn || isLeftOfOut;
}

/** For a triangle with a corner on the outline. */
function isMaterial(nodes: Respaced, rules: ShapeRules, a: number, b: number, c: number): boolean {
  const { points, spacings, after: outline } = nodes;
  const spacing = (spacings[a] + spacings[b] + spacings[c]) / 3;
  const ab = gap(points, a, b);
  const bc = gap(points, b, c);
  const ca = gap(points, c, a);
  const longest = Math.max(ab, bc, ca);
  const area = twiceArea(points, a, b, c);
  if (longest > LONGEST * spacing || !(area > 1e-9 * spacing ** 2)) return false;

  if (rules.isLost(nodes, a, b, c)) return false;

  const within = Number(outline.has(a, b)) + Number(outline.has(b, c)) + Number(outline.has(c, a));
  const without = Number(outline.has(b, a)) + Number(outline.has(c, b)) + Number(outline.has(a, c));
  const isAllOuter = outline.touches(a) && outline.touches(b) && outline.touches(c);
  const vote = (p: number, q: number, r: number): number =>
    outline.isPinched(p) ? 0 : leadsInwards(points, outline, p, q, r) ? 1 : -1;
  const wasMaterial =
    within + without > 0 ? within >= without : !isAllOuter || vote(a, b, c) + vote(b, c, a) + vote(c, a, b) >= 0;
  if (wasMaterial) return !(isAllOuter && within > 0 && area < THINNEST * spacing * longest);

  const isSmall = (ab * bc * ca) / (2 * area) < ALPHA * spacing;
  return (
    longest < 2 * spacing &&
    rules.isClosing(nodes, a, b, c, isSmall ? SMALL_GAP_STEPS : WIDE_GAP_STEPS) &&
    !rules.isBlocked(nodes, a, b, c)
  );
}

/**
 * Triangulates the nodes afresh. The alpha shape alone would add and take a layer of triangles along every surface, so
 * it decides only where the shape changes: what was material stays so until it is too long or thin, and a gap is filled
 * once it is about to close, sooner if it is small.
 */
export function alphaShape(nodes: Respaced, rules: ShapeRules): HalfEdges {
  const { corners, twins } = triangulate(nodes);
  const { after: outline, points } = nodes;
  const kept = new Int32Array(corners.length / 3);
  let count = 0;
  for (let triangle = 0; triangle < kept.length; triangle++) {
    const a = corners[3 * triangle];
    const b = corners[3 * triangle + 1];
    const c = corners[3 * triangle + 2];
    const isInFrame = a < 0 || b < 0 || c < 0;
    const isOuter = !isInFrame && (outline.touches(a) || outline.touches(b) || outline.touches(c));
    const isKept = !isInFrame && (isOuter ? isMaterial(nodes, rules, a, b, c) : twiceArea(points, a, b, c) > 0);
    kept[triangle] = isKept ? count++ : -1;
  }
  const shape = { corners: new Int32Array(3 * count), twins: new Int32Array(3 * count) };
  for (let triangle = 0; triangle < kept.length; triangle++) {
    for (let k = 0; k < 3 && kept[triangle] >= 0; k++) {
      const twin = twins[3 * triangle + k];
      const neighbour = twin < 0 ? -1 : kept[(twin / 3) | 0];
      shape.corners[3 * kept[triangle] + k] = corners[3 * triangle + k];
      shape.twins[3 * kept[triangle] + k] = neighbour < 0 ? -1 : 3 * neighbour + (twin % 3);
    }
  }
  return shape;
}
