<script setup lang="ts">
import { Copy, Trash2 } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { usersOf } from '../../model/edits/materials';
import { materialsOfFlow } from '../../model/flow/materials';
import { PRESET_SOURCE, TEXTURE_SOURCE } from '../../model/material-presets';
import { asMechanical } from '../../model/objects';
import type { ObjectRef } from '../../model/problem';
import UiButton from '../controls/UiButton.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiDialog from '../controls/UiDialog.vue';
import NameField from '../inspector/NameField.vue';
import MaterialSwatch from '../section/MaterialSwatch.vue';
import { useProjectStore } from '../stores/project';
import { duplicate, newMaterial, removeMaterials } from '../workspace/actions';
import { useWorkspaceStore } from '../workspace/store';
import ColourField from './ColourField.vue';
import ConductivityField from './ConductivityField.vue';
import CurveModelField from './CurveModelField.vue';
import HatchField from './HatchField.vue';
import PresetChoice from './PresetChoice.vue';
import { shapePartsOf, SOIL_PARTS } from './soil-parts';
import SoilField from './SoilField.vue';
import StrengthModelField from './StrengthModelField.vue';

const ELASTIC = { unitWeight: 'medium', youngsModulus: 'medium', poissonsRatio: 'narrow' } as const;
const PLASTIC = ['cohesion', 'frictionAngle', 'dilationAngle'] as const;
const STORAGE = { thetaS: 'narrow', thetaR: 'narrow', specificYield: 'narrow', specificStorage: 'medium' } as const;
const WIDTHS = { Hydraulic: 930, Unsaturated: 1250, Mechanical: 1080 };

const model = useProjectStore();
const workspace = useWorkspaceStore();
const sheet = ref<keyof typeof WIDTHS>(
  asMechanical(model.analysis) || (model.flow && materialsOfFlow(model.flow).length > 0) ? 'Mechanical' : 'Hydraulic',
);
const rows = computed(() =>
  model.project.materials.map((material) => ({
    material,
    id: material.id,
    objects: [{ kind: 'material', id: material.id }] satisfies ObjectRef[],
  })),
);
</script>

<template>
  <UiDialog title="Materials" :width="WIDTHS[sheet]" @close="workspace.showsMaterials = false">
    <div class="buttons" role="group" aria-label="Properties">
      <UiButton v-for="(_, name) in WIDTHS" :key="name" :label="name" :pressed="sheet === name" @click="sheet = name" />
    </div>
    <table v-if="rows.length > 0">
      <thead class="muted small">
        <tr>
          <th scope="col" class="swatch"><span class="unseen">Swatch</span></th>
          <th scope="col">Name</th>
          <template v-if="sheet === 'Mechanical'">
            <th v-for="(size, part) in ELASTIC" :key="part" scope="col" :class="size">{{ SOIL_PARTS[part].label }}</th>
            <th scope="col" class="wide">Model</th>
            <th v-for="part in PLASTIC" :key="part" scope="col" class="narrow">{{ SOIL_PARTS[part].label }}</th>
          </template>
          <template v-else-if="sheet === 'Unsaturated'">
            <th scope="col" class="wide">Soil curve</th>
            <th scope="col" class="shapes">Its parameters</th>
            <th v-for="(size, part) in STORAGE" :key="part" scope="col" :class="size">{{ SOIL_PARTS[part].label }}</th>
          </template>
          <template v-else>
            <th scope="col" class="wide">Conductivity k</th>
            <th scope="col" class="narrow">Ratio ky/kx</th>
            <th scope="col" class="narrow">Angle of k</th>
            <th scope="col" class="slim">Colour</th>
            <th scope="col" class="medium">Hatch</th>
          </template>
          <th scope="col" class="slim">Uses</th>
          <th scope="col" class="slim"><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ material, id, objects }, i) in rows" :key="i">
          <td class="plain"><MaterialSwatch :material /></td>
          <td><NameField :object="objects[0]" :label="`Name of ${id}`" hide-label /></td>
          <template v-if="sheet === 'Mechanical'">
            <td v-for="(_, part) in ELASTIC" :key="part"><SoilField :objects :of="id" :part hide-label /></td>
            <td><StrengthModelField :objects :of="id" hide-label /></td>
            <td v-for="part in PLASTIC" :key="part"><SoilField :objects :of="id" :part hide-label /></td>
          </template>
          <template v-else-if="sheet === 'Unsaturated'">
            <td><CurveModelField :objects :of="id" /></td>
            <td>
              <div class="shape">
                <template v-for="part in shapePartsOf([material])" :key="part">
                  <span class="muted" aria-hidden="true">{{ SOIL_PARTS[part].label }}</span>
                  <SoilField :objects :of="id" :part hide-label />
                </template>
              </div>
            </td>
            <td v-for="(_, part) in STORAGE" :key="part"><SoilField :objects :of="id" :part hide-label /></td>
          </template>
          <template v-else>
            <td><ConductivityField :objects :of="id" :title="material.source" hide-label /></td>
            <td><ConductivityField :objects :of="id" part="kyOverKx" hide-label /></td>
            <td><ConductivityField :objects :of="id" part="angle" hide-label /></td>
            <td><ColourField :objects :label="`Colour of ${id}`" hide-label /></td>
            <td><HatchField :objects :label="`Hatch of ${id}`" hide-label /></td>
          </template>
          <td class="plain count">{{ usersOf(model.project, [id]).length }}</td>
          <td class="ends">
            <UiButton :label="`Duplicate ${id}`" :icon="Copy" icon-only @click="duplicate('material', [id])" />
            <UiButton :label="`Delete ${id}`" :icon="Trash2" icon-only @click="removeMaterials([id])" />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">There are no materials yet. Add one, or start from a preset.</p>
    <p v-if="sheet === 'Mechanical'" class="muted small">
      For Tresca, the cohesion is the undrained strength. Select a material in the tree for its rise with depth, tension
      cut-off, softening and K0.
    </p>
    <p v-else-if="sheet === 'Unsaturated'" class="muted small">
      Suctions are heads, and water contents are fractions by volume. Select a material in the tree to plot its curves,
      edit its tables or fit laboratory points.
    </p>
    <p v-else class="muted small">
      Presets are typical values for a first estimate, not site data: mid-range after {{ PRESET_SOURCE }}, or the means
      of texture classes after {{ TEXTURE_SOURCE }}.
    </p>
    <template #actions>
      <UiCommandButton id="material.add" variant="outline" />
      <PresetChoice class="preset" label="Add a preset" placeholder="Add a preset…" hide-label @pick="newMaterial" />
      <span class="spacer" />
      <UiCommandButton id="edit.undo" icon-only />
      <UiCommandButton id="edit.redo" icon-only />
      <UiButton label="Done" variant="primary" @click="workspace.showsMaterials = false" />
    </template>
  </UiDialog>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 3px;
  font-weight: 500;
  text-align: left;
  vertical-align: top;
}
td {
  font-weight: inherit;
}
.plain {
  padding-top: var(--space-2);
}
.count {
  padding-left: var(--space-4);
}
.ends {
  display: flex;
}
.swatch {
  width: 26px;
}
.slim {
  width: 62px;
}
.narrow {
  width: 88px;
}
.medium {
  width: 120px;
}
.wide {
  width: 156px;
}
.shapes {
  width: 350px;
}
.shape {
  display: flex;
  align-items: baseline;
  gap: 6px;
}
.shape > span {
  margin-left: var(--space-2);
  white-space: nowrap;
}
.shape > div {
  flex: 1;
}
.preset {
  width: 160px;
}
</style>
