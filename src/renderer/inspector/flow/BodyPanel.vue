<script setup lang="ts">
import { computed } from 'vue';
import { firstDensity } from '../../../model/edits/flow-objects';
import { tidyPoint } from '../../../model/edits/geometry-shapes';
import { FIELDS } from '../../../model/field-schemas';
import type { Body } from '../../../model/flow/schema';
import { areaOf, momentsOf, orientedRings } from '../../../model/geometry/moments';
import { distance } from '../../../model/geometry/plane';
import { toDigits } from '../../../model/numbers';
import type { ObjectRef } from '../../../model/problem';
import type { Point } from '../../../model/project';
import { tidy } from '../../../model/quantity';
import { length } from '../../../model/schema-parts';
import UiChoice from '../../controls/UiChoice.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiQuantity from '../../controls/UiQuantity.vue';
import { useProjectStore } from '../../stores/project';
import { shortText } from '../../text';
import { useEditing } from '../editing';
import { optionsOf } from '../seepage/words';
import MotionField from './MotionField.vue';
import NumberField from '../NumberField.vue';
import SurfaceField from './SurfaceField.vue';
import { amountText, FREEDOMS } from './words';

const WEIGHTS = { density: { label: 'Density' }, mass: { label: 'Mass' } };
const AXES = ['x', 'y'] as const;

const { objects } = defineProps<{ objects: ObjectRef[] }>();
const model = useProjectStore();
const editing = useEditing('body', () => objects);
const { items, shared, field, change } = editing;
const fields = { of: editing, schemas: FIELDS.body };

const brief = (value: number): number => toDigits(value, 4);
const centroidOf = ({ outline, holes }: Body): Point => momentsOf(orientedRings(outline, holes)).centroid;
const massOf = (body: Body): number => body.mass ?? (body.density ?? 0) * areaOf(body);

/** As if the mass were spread evenly. */
function evenInertia(body: Body): number {
  const { area, centroid, polar } = momentsOf(orientedRings(body.outline, body.holes));
  return massOf(body) * (polar / area + distance(body.centre ?? centroid, centroid) ** 2);
}

const isFree = (freedom: (typeof FREEDOMS)[number]): boolean => items.value.some((body) => body[freedom] === 'free');
const hasWeight = computed(() => FREEDOMS.some(isFree));
const weight = computed(() => shared(({ mass }) => (mass === undefined ? 'density' : 'mass')));
const massText = computed(() => {
  const mass = shared(massOf);
  return mass && hasWeight.value ? amountText(brief(mass), 'mass', model.committed.units) : '';
});
const automatic = (read: (body: Body) => number): string => {
  const value = shared(read);
  return value !== undefined && Number.isFinite(value) ? shortText(value) : 'Automatic';
};

/** The body weighs the same afterwards. */
function setWeight(to: keyof typeof WEIGHTS): void {
  change('change weight', (body, draft) => {
    const area = areaOf(body) || 1;
    const mass = Math.abs(massOf(body)) || firstDensity(draft) * Math.abs(area);
    delete body[to === 'mass' ? 'density' : 'mass'];
    body[to] = tidy(to === 'mass' ? mass : mass / Math.abs(area));
  });
}

/** An emptied coordinate goes back to that of the centroid. */
function setCentre(axis: number, value?: number): void {
  change('move centre of mass', (body) => {
    const centroid = areaOf(body) > 0 ? tidyPoint(centroidOf(body)) : body.outline[0];
    body.centre = (body.centre ?? centroid).with(axis, value ?? centroid[axis]) as Point;
    if (value === undefined && distance(body.centre, centroid) <= 1e-9 * distance(body.outline[0], centroid))
      delete body.centre;
  });
}

function setVelocity(axis: number, value = 0): void {
  change('change starting velocity', (body) => {
    body.velocity = (body.velocity ?? [0, 0]).with(axis, value) as Point;
    if (body.velocity.every((part) => part === 0)) delete body.velocity;
  });
}
</script>

<template>
  <UiGroup title="Motion">
    <div class="form">
      <MotionField v-for="freedom in FREEDOMS" :key="freedom" :of="editing" :freedom />
    </div>
  </UiGroup>
  <UiGroup :title="hasWeight ? 'Weight' : 'Pivot'" :note="massText">
    <div class="form">
      <template v-if="hasWeight">
        <UiChoice
          label="Given by"
          :options="optionsOf(WEIGHTS)"
          :model-value="weight"
          @update:model-value="setWeight"
        />
        <NumberField
          v-if="weight"
          :key="weight"
          v-bind="fields"
          :name="weight"
          :label="WEIGHTS[weight].label"
          :dimension="weight"
          fallback="Not set"
          required
        />
      </template>
      <NumberField
        v-if="isFree('rotation')"
        v-bind="fields"
        name="inertia"
        label="Inertia"
        dimension="inertia"
        :fallback="automatic((body) => brief(evenInertia(body)))"
      />
      <UiQuantity
        v-for="(name, axis) in AXES"
        :key="name"
        :label="`Centre ${name}`"
        dimension="length"
        optional
        :schema="length"
        :hint="axis === 1 ? 'It turns about its centre of mass. Left empty, the mass is spread evenly.' : ''"
        v-bind="
          field(
            (body) => body.centre?.[axis],
            automatic((body) => tidyPoint(centroidOf(body))[axis]),
          )
        "
        @update:model-value="setCentre(axis, $event)"
        @clear="setCentre(axis)"
      />
    </div>
  </UiGroup>
  <UiGroup v-if="hasWeight" title="At the start">
    <div class="form">
      <template v-for="(name, axis) in AXES" :key="name">
        <UiQuantity
          v-if="isFree(name)"
          :label="`Velocity ${name}`"
          dimension="speed"
          optional
          :schema="length"
          v-bind="field((body) => body.velocity?.[axis], '0')"
          @update:model-value="setVelocity(axis, $event)"
          @clear="setVelocity(axis)"
        />
      </template>
      <NumberField
        v-if="isFree('rotation')"
        v-bind="fields"
        name="spin"
        label="Spin"
        dimension="spin"
        fallback="0"
        hint="Anticlockwise."
      />
    </div>
  </UiGroup>
  <UiGroup title="Surface">
    <div class="form">
      <NumberField
        v-bind="fields"
        name="friction"
        label="Contact friction"
        hint="Against walls, the ground and other bodies."
      />
      <SurfaceField
        label="To water"
        :offered="['frictionless', 'no-slip']"
        :model-value="shared(({ slip }) => (slip ? 'frictionless' : 'no-slip'))"
        @update:model-value="(to) => change('change surface', (body) => (body.slip = to !== 'no-slip'))"
      />
    </div>
  </UiGroup>
</template>
