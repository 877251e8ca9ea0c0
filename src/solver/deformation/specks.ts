import { connectedGroups, triangleOf } from '../../model/geometry/triangulation';
import { nodesIn, type Soil } from './soil';

/** A piece of no more triangles than this, broken from soil that has a hundred times more, is a speck. */
const SPECK = 6;

/** 1 for each node of a speck. Where it flies means nothing, so it counts in no greatest value and the next mesh drops it. */
export function specksOf(soil: Soil, pieces = connectedGroups(soil.twins, () => false)): Uint8Array {
  const sizes = new Int32Array(pieces.length);
  for (let t = 0; t < pieces.length; t++) sizes[pieces[t]]++;
  const limit = Math.min(SPECK, pieces.length / 100);
  const isSpeck = new Uint8Array(nodesIn(soil)).fill(1);
  for (let sub = 0; sub < soil.corners.length; sub++)
    if (sizes[pieces[triangleOf(sub)]] > limit) isSpeck[soil.corners[sub]] = 0;
  return isSpeck;
}
