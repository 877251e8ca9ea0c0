import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { freshId } from '../../model/objects';
import type { Point } from '../../model/project';
import { DRY_TEXT, useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { resolvedText, withUnit } from '../text';
import { useMagnificationStore } from './deformation/magnification';
import { displacementsOf } from '../../figures/field/deformed-shape';
import { scalarAt, type Quantity } from '../../figures/field/quantities';

interface Pin {
  number: number;
  at: Point;
  /** The unit of length of `at`. A pin is shown only on results in that unit. */
  unit: string;
}

export interface PinReading extends Pin {
  /** Its place in the picture, where displacements may be magnified. */
  drawnAt: Point;
  /** Why there are no values, if there are none. */
  blank: string;
  values: { quantity: Quantity; value: number; text: string }[];
  /** What is written beside it on the section. */
  shown: string;
}

/** Places where the result is read. They are no part of the project, and they stay through later runs. */
export const usePinStore = defineStore('pins', () => {
  const display = useDisplayStore();
  const model = useProjectStore();
  const magnification = useMagnificationStore();
  const all = shallowRef<Pin[]>([]);

  function read(placed: Pin): PinReading {
    const pin = { ...placed, drawnAt: display.toPicture(placed.at) };
    const location = display.locate(pin.at);
    if (location === 'outside' && display.flow) return { ...pin, blank: 'No water here now', values: [], shown: 'dry' };
    if (location === 'outside' && display.deformation)
      return { ...pin, blank: 'No soil here now', values: [], shown: 'no soil' };
    if (location === 'dry') return { ...pin, blank: DRY_TEXT, values: [], shown: 'dry' };
    if (location === 'outside' || !display.ground) return { ...pin, blank: 'Outside the soil', values: [], shown: '' };
    const { locator } = display.ground;
    const values = display.quantities.map((quantity) => {
      const value = scalarAt(locator, location, quantity);
      return { quantity, value, text: withUnit(display.text(quantity, value), quantity.unit) };
    });
    return {
      ...pin,
      blank: '',
      values,
      shown: values.find(({ quantity }) => quantity === display.quantity)?.text ?? '',
    };
  }

  const readings = computed(() => all.value.filter(({ unit }) => unit === display.solved?.units.length).map(read));

  /** Returns whether there is soil there to read. Moving water or soil may come anywhere. */
  function add(at: Point): boolean {
    if (!display.solved || (display.seepage && display.locate(at) === 'outside')) return false;
    const number = 1 + Math.max(0, ...readings.value.map((pin) => pin.number));
    all.value = [...all.value, { number, at, unit: display.solved.units.length }];
    return true;
  }

  function remove({ at }: Pin): void {
    all.value = all.value.filter((pin) => pin.at !== at);
  }

  function clear(): void {
    all.value = [];
  }

  /** What a pin becomes when it is kept. */
  const keptAs = computed(() => (display.flow ? 'gauge' : 'probe'));
  const instruments = computed((): { at: Point }[] =>
    model.analysis?.type === 'flow'
      ? model.analysis.gauges.filter(({ type }) => type === 'pressure')
      : model.project.probes,
  );
  /** A probe goes with its soil, so it is put where the soil that is now at the pin was drawn. */
  function keptPlace({ at }: Pin): Point {
    const [{ ground, frame, deformation }, location] = [display, display.locate(at)];
    if (!deformation || !magnification.held || !ground || !frame || typeof location === 'string') return [...at];
    const before = (k: number): number => at[k] - ground.locator.interpolate(location, displacementsOf(frame), 2, k);
    return [0, 1].map((k) => Number(resolvedText(before(k), deformation.spacing / 100))) as Point;
  }
  const isKept = (pin: Pin): boolean => instruments.value.some((one) => String(one.at) === String(keptPlace(pin)));
  /** Not once the project's unit of length has changed, when the coordinates would mean another place. */
  const canKeep = (pin: Pin): boolean => pin.unit === model.units.length && !isKept(pin);

  function keep(pin: Pin): void {
    if (!canKeep(pin)) return;
    model.edit(`keep ${keptAs.value}`, ({ probes, analyses }) => {
      const analysis = analyses.find(({ id }) => id === model.analysisId);
      if (analysis?.type === 'flow')
        analysis.gauges.push({ id: freshId(analysis.gauges, 'Gauge'), type: 'pressure', at: [...pin.at] });
      else probes.push({ id: freshId(probes, 'Probe'), at: keptPlace(pin) });
    });
  }

  watch(() => model.opening, clear, { flush: 'sync' });

  return { readings, add, remove, clear, keptAs, isKept, canKeep, keep };
});
