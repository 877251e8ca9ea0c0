<script setup lang="ts">
import { ImagePlus, LoaderCircle, Trash2 } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { setWithin } from '../../../model/edits/names';
import { FIELDS } from '../../../model/field-schemas';
import type { ReportSettings } from '../../../model/figure-schema';
import { LIMITS } from '../../../model/limits';
import { REPORT_FORMATS } from '../../../model/publishing';
import { refusal } from '../../controls/refusal';
import UiButton from '../../controls/UiButton.vue';
import UiChoice from '../../controls/UiChoice.vue';
import UiCommandButton from '../../controls/UiCommandButton.vue';
import UiGroup from '../../controls/UiGroup.vue';
import UiNotice from '../../controls/UiNotice.vue';
import UiText from '../../controls/UiText.vue';
import { choosePicture, limitsText } from '../../files/picture';
import NeededRuns from '../../report/NeededRuns.vue';
import { usePublishingStore } from '../../report/publishing';
import { useProjectStore } from '../../stores/project';

const ENTRIES = {
  company: 'Company',
  client: 'Client',
  job: 'Job number',
  author: 'Author',
  checker: 'Checker',
  date: 'Date',
  revision: 'Revision',
} as const;
const LOGO_LIMITS = { characters: LIMITS.logoCharacters, pixels: LIMITS.logoPixels };
const PAPERS = FIELDS.report.paper.unwrap().options.map((value) => ({ value, label: value }));

const model = useProjectStore();
const publishing = usePublishingStore();
const logoFault = ref('');
const settings = computed(() => model.committed.report ?? {});
const writing = computed(() => publishing.busy?.request.kind === 'report' && publishing.busy.request.format);

const set = <Key extends keyof ReportSettings>(key: Key, value?: ReportSettings[Key]): void =>
  model.edit(`change ${key}`, (draft) => setWithin(draft, 'report', key, value));

function chooseLogo(): void {
  choosePicture(LOGO_LIMITS, (picture) => {
    logoFault.value = typeof picture === 'string' ? picture : '';
    if (typeof picture !== 'string') set('logo', picture.image);
  });
}
</script>

<template>
  <div class="form lead">
    <p class="muted small">The inputs, method, results, warnings and figures of every analysis.</p>
    <NeededRuns :analyses="model.committed.analyses.map(({ id }) => id)" />
    <div class="buttons" :aria-busy="!!writing">
      <UiCommandButton
        v-for="format in REPORT_FORMATS"
        :id="`report.${format}`"
        :key="format"
        :label="writing === format ? 'Writing…' : `${format.toUpperCase()} report`"
        :variant="format === 'pdf' ? 'primary' : 'outline'"
        :class="['spacer', { spinning: writing === format }]"
        v-bind="writing === format && { icon: LoaderCircle }"
      />
    </div>
    <UiChoice
      label="Paper"
      :options="PAPERS"
      :model-value="settings.paper ?? (model.committed.units.system === 'us' ? 'Letter' : 'A4')"
      @update:model-value="set('paper', $event)"
    />
  </div>
  <UiGroup title="Title block">
    <div class="form">
      <UiText
        v-for="(label, key) in ENTRIES"
        :key
        :label
        :placeholder="key === 'date' ? 'The day it is written' : ''"
        :model-value="settings[key] ?? ''"
        :check="(text) => refusal(FIELDS.report[key], text)"
        @update:model-value="set(key, $event.trim() || undefined)"
      />
    </div>
  </UiGroup>
  <UiGroup title="Logo">
    <div class="form">
      <UiNotice v-if="logoFault" severity="error">{{ logoFault }}</UiNotice>
      <div class="buttons">
        <img v-if="settings.logo" :src="settings.logo" alt="The logo" />
        <UiButton
          :label="settings.logo ? 'Replace…' : 'Choose a logo…'"
          :icon="ImagePlus"
          variant="outline"
          @click="chooseLogo"
        />
        <UiButton v-if="settings.logo" label="Remove logo" :icon="Trash2" icon-only @click="set('logo')" />
      </div>
      <p class="muted small">A PNG or JPEG of up to {{ limitsText(LOGO_LIMITS) }}, kept in the project.</p>
    </div>
  </UiGroup>
</template>

<style scoped>
.buttons > .spacer {
  flex: 1;
}
img {
  max-width: 110px;
  max-height: 44px;
  padding: 2px;
  border: var(--rule);
  background: var(--on-field-light);
}
</style>
