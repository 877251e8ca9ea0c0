import type { Softening } from '../../model/material-schema';

/** A shear band in smoothed triangles is this many node spacings wide. */
const BAND_SPACINGS = 2;

/** A wider band strains less for the same slip, so it must soften faster to spend the same work. */
export const softeningRate = ({ rate, bandWidth }: Softening, spacing: number): number =>
  (rate * BAND_SPACINGS * spacing) / bandWidth;

/** `kept` is exp(-rate × plastic strain). A peak that is already below the residual stays. */
export const softened = (peak: number, residual: number, kept: number): number =>
  peak <= residual ? peak : residual + (peak - residual) * kept;
