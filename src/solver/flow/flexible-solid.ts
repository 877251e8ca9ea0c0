import { distance, orientation, pointAt, projection } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { type Face, Solid } from './solid';

/** The outline of a structure. Its own frame is the section's, and its faces move in it. */
export class FlexibleSolid extends Solid {
  /** Its faces before the last move. */
  private before?: Solid;

  constructor(
    private readonly drawn: Float64Array,
    /** The nodes round each loop of its outline, with the structure on their left. */
    private readonly loops: number[][],
    private readonly place: { member: number; block: number; skin: number },
    /** Points farther away than this are not carried along. */
    private readonly reach: number,
  ) {
    super([], [0, 0, 0], place.skin);
    this.reshape(new Float64Array(drawn.length));
  }

  reshape(displacements: Float64Array): void {
    const { member, block } = this.place;
    const points = this.drawn.map((value, i) => value + displacements[i]);
    this.before = this.faces.length ? new Solid(this.faces, this.pose, this.skin) : undefined;
    this.rings = this.loops.map((loop) => loop.map((node) => pointAt(points, node)));
    this.faces = this.loops.flatMap((loop, k) =>
      loop.map((node, i): Face => {
        const next = (i + 1) % loop.length;
        return { a: this.rings[k][i], b: this.rings[k][next], member, blocks: [block + node, block + loop[next]] };
      }),
    );
    this.indexFaces();
  }

  /** A point keeps its place along the nearest face, and its distance off it. */
  override carried(point: Point): Point {
    const old = this.before?.nearest(point, this.reach)?.face;
    if (!old || !this.before) return point;
    const { a, b } = this.faces[this.before.faces.indexOf(old)];
    const along = projection(point, old.a, old.b);
    const off = orientation(old.a, old.b, point) / (distance(old.a, old.b) * distance(a, b));
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    return [a[0] + along * dx - off * dy, a[1] + along * dy + off * dx];
  }
}
