import { isWithin } from '../../model/geometry/moments';
import { type Box, boundingBox, CORNER_COSINE, distance, orientation, projection } from '../../model/geometry/plane';
import { SegmentIndex } from '../../model/geometry/segment-index';
import type { Point } from '../../model/project';

export interface Face {
  a: Point;
  b: Point;
  /** The wall, inlet or body that it belongs to, as an index into the problem's members. */
  member: number;
  /** On a structure: the blocks of freedoms of its two ends. */
  blocks?: [number, number];
}

/** Where a rigid frame is: x and y of its origin, and its angle. */
export type Pose = [number, number, number];

export interface Touch {
  face: Face;
  /** The nearest point of the solid, and how far away it is. */
  at: Point;
  gap: number;
  /** That point is a corner of the solid. */
  isCorner: boolean;
}

/** Faces that move as one: a body, or all the fixed walls together. Queries are in the section's coordinates. */
export class Solid {
  pose: Pose;
  /** Where it was before the last move. */
  lastPose: Pose;
  /** In its own frame. */
  corners: Point[] = [];
  private index = new SegmentIndex([]);
  private box: Box = boundingBox([]);
  private cornerKeys = new Set<string>();

  constructor(
    /** In its own frame. Those of a body have it on their left. */
    public faces: Face[],
    pose: Pose,
    /** How far water stands off it, so that each particle is plainly on one side. */
    readonly skin: number,
    /** The outlines of a body, in its own frame. */
    public rings: Point[][] = [],
    private readonly isSeam: (first: Face, second: Face) => boolean = () => false,
  ) {
    this.pose = this.lastPose = pose;
    this.indexFaces();
  }

  protected indexFaces(): void {
    const { faces, isSeam } = this;
    this.index = new SegmentIndex(faces.map(({ a, b }) => [a, b]));
    this.box = boundingBox(faces.flatMap(({ a, b }) => [a, b]));
    const joints = new Map<string, { at: Point; arms: { face: Face; far: Point }[] }>();
    for (const face of faces) {
      for (const [at, far] of [
        [face.a, face.b],
        [face.b, face.a],
      ]) {
        joints.set(at.join(), { at, arms: [...(joints.get(at.join())?.arms ?? []), { face, far }] });
      }
    }
    const sharp = [...joints.values()].filter(({ at, arms }) => {
      if (arms.length !== 2 || isSeam(arms[0].face, arms[1].face)) return true;
      const [p, q] = arms.map(({ far }) => far);
      return (-projection(p, at, q) * distance(at, q)) / distance(at, p) < CORNER_COSINE;
    });
    this.corners = sharp.map(({ at }) => at);
    this.cornerKeys = new Set(this.corners.map((at) => at.join()));
  }

  toOwn([x, y]: Point, [originX, originY, angle] = this.pose): Point {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return [cos * (x - originX) + sin * (y - originY), cos * (y - originY) - sin * (x - originX)];
  }

  /** Where a point is in its own frame, if it has gone with it through its last move. */
  carried(point: Point): Point {
    return this.toOwn(point, this.lastPose);
  }

  toSection([x, y]: Point): Point {
    const [originX, originY, angle] = this.pose;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return [originX + cos * x - sin * y, originY + sin * x + cos * y];
  }

  /** The faces whose boxes are near a line in its own frame. */
  facesNear(from: Point, to: Point, reach: number): Face[] {
    const { box } = this;
    const isClear =
      Math.min(from[0], to[0]) - reach > box.maxX ||
      Math.max(from[0], to[0]) + reach < box.minX ||
      Math.min(from[1], to[1]) - reach > box.maxY ||
      Math.max(from[1], to[1]) + reach < box.minY;
    return isClear ? [] : this.index.near(from, to, reach).map((face) => this.faces[face]);
  }

  nearest(point: Point, reach: number): Touch | null {
    const own = this.toOwn(point);
    let best: Touch | null = null;
    for (const face of this.facesNear(own, own, reach)) {
      const { a, b } = face;
      const t = Math.min(1, Math.max(0, projection(own, a, b)));
      const at: Point = [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
      const gap = Math.sqrt((at[0] - own[0]) ** 2 + (at[1] - own[1]) ** 2);
      if (gap > (best?.gap ?? reach)) continue;
      const end = t < 0.5 ? a : b;
      const isAtEnd = Math.abs(end[0] - at[0]) + Math.abs(end[1] - at[1]) < 10 * this.skin;
      best = { face, at, gap, isCorner: isAtEnd && this.cornerKeys.has(end.join()) };
    }
    return best && { ...best, at: this.toSection(best.at) };
  }

  contains(point: Point): boolean {
    const own = this.toOwn(point);
    const { box } = this;
    return (
      own[0] > box.minX && own[0] < box.maxX && own[1] > box.minY && own[1] < box.maxY && isWithin(this.rings, own)
    );
  }

  isBetween(from: Point, to: Point): boolean {
    return this.firstCrossed(this.toOwn(from), this.toOwn(to)) !== null;
  }

  /** The point a skin's width off a jutting joint of its faces, given in its own frame. */
  offJoint(joint: Point): Point {
    let [x, y] = [0, 0];
    for (const { a, b } of this.facesNear(joint, joint, 0)) {
      const far = distance(a, joint) === 0 ? b : distance(b, joint) === 0 ? a : null;
      if (far)
        [x, y] = [x + (joint[0] - far[0]) / distance(joint, far), y + (joint[1] - far[1]) / distance(joint, far)];
    }
    const scale = this.skin / Math.hypot(x, y);
    return this.toSection([joint[0] + scale * x, joint[1] + scale * y]);
  }

  /** The first face that a line in its own frame passes through. */
  firstCrossed(from: Point, to: Point): Face | null {
    let first: Face | null = null;
    let soonest = Infinity;
    for (const face of this.facesNear(from, to, 0)) {
      const start = orientation(face.a, face.b, from);
      const end = orientation(face.a, face.b, to);
      if (start === 0 || start * end > 0 || orientation(from, to, face.a) * orientation(from, to, face.b) > 0) continue;
      if (start / (start - end) < soonest) [first, soonest] = [face, start / (start - end)];
    }
    return first;
  }

  /**
   * Where a particle ends that set out from `from` for `to` while the solid moved: it slides along what it meets.
   * Null if it met nothing. `normal` points from the last face met towards it.
   */
  stop(from: Point, to: Point): { at: Point; normal: Point; face: Face } | null {
    const start = this.carried(from);
    let end = this.toOwn(to);
    let face = this.firstCrossed(start, end);
    if (!face) return null;
    for (let slides = 0; ; slides++) {
      const { a, b }: Face = face;
      const length = distance(a, b);
      const sign = Math.sign(orientation(a, b, start));
      const normal: Point = [(sign * (a[1] - b[1])) / length, (sign * (b[0] - a[0])) / length];
      const push = this.skin - (sign * orientation(a, b, end)) / length;
      end = slides < 3 ? [end[0] + push * normal[0], end[1] + push * normal[1]] : start;
      const next: Face | null = this.firstCrossed(start, end);
      if (next && slides < 3) {
        face = next;
        continue;
      }
      const [x, y] = this.toSection(normal);
      return { at: this.toSection(end), normal: [x - this.pose[0], y - this.pose[1]], face };
    }
  }
}
