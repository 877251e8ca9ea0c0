import { SegmentIndex } from '../../model/geometry/segment-index';
import type { Point } from '../../model/project';
import type { Section } from '../../model/section';

/** A stretch of one region on a vertical. */
export interface Layer {
  top: number;
  bottom: number;
  region: number;
  /** The section's edge at its top. */
  edge: number;
}

/** The soil on any vertical through a section. */
export class Columns {
  private readonly index: SegmentIndex;

  constructor(
    private readonly section: Section,
    /** For each region. */
    private readonly unitWeights: number[],
  ) {
    const { points, edges } = section;
    this.index = new SegmentIndex(edges.map(({ from, to }): [Point, Point] => [points[from], points[to]]));
  }

  /** From the top down. Where the ground has an upright step at x, it is that on the right. */
  at(x: number): Layer[] {
    const { points, edges, box } = this.section;
    const crossings = this.index.near([x, box.minY], [x, box.maxY], 0).flatMap((edge) => {
      const { from, to, left, right } = edges[edge];
      const [[x0, y0], [x1, y1]] = [points[from], points[to]];
      if (x0 > x === x1 > x) return [];
      const slope = (y1 - y0) / (x1 - x0);
      return [{ top: x === x1 ? y1 : y0 + slope * (x - x0), slope, region: x1 > x0 ? right : left, edge }];
    });
    crossings.sort((a, b) => b.top - a.top || b.slope - a.slope);
    return crossings.flatMap(({ top, region, edge }, i) =>
      region < 0 || i + 1 === crossings.length ? [] : [{ top, bottom: crossings[i + 1].top, region, edge }],
    );
  }

  /** The weight of the soil above a point, per unit area. */
  overburden(x: number, y: number, layers = this.at(x)): number {
    let stress = 0;
    for (const { top, bottom, region } of layers)
      stress += this.unitWeights[region] * Math.max(0, top - Math.max(y, bottom));
    return stress;
  }
}
