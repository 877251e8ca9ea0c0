<script setup lang="ts">
import { PenLine } from 'lucide-vue-next';
import { asSeepage } from '../../model/objects';
import type { Project } from '../../model/project';
import { TEMPLATES } from '../../model/templates';
import { buildTemplate, defaultValues } from '../../model/templates/build';
import MenuBar from '../commands/MenuBar.vue';
import { perform } from '../commands/registry';
import ThemeButton from '../controls/ThemeButton.vue';
import UiCommandButton from '../controls/UiCommandButton.vue';
import UiNotice from '../controls/UiNotice.vue';
import { timeText } from '../files/names';
import { useFilesStore } from '../files/store';
import { useAppStore } from '../stores/app';
import { EMPTY_PROJECT } from '../stores/project';
import { chosenTemplate } from '../templates/state';
import ProjectCard from './ProjectCard.vue';
import RecoveryList from './RecoveryList.vue';

const app = useAppStore();
const files = useFilesStore();

const templates = TEMPLATES.flatMap((template) => {
  const values = defaultValues(template, 'si');
  const built = buildTemplate(template, values, 'si');
  return 'project' in built ? [{ template, project: built.project, sketch: template.sketch?.(values) }] : [];
});

const GEOMETRIES = { plane: 'Section', axisymmetric: 'Axisymmetric', plan: 'Plan' };
const TYPES = { seepage: undefined, stability: 'Stability', flow: 'Flow', deformation: 'Deformation' };
const kindText = ({ analyses, units }: Project): string =>
  `${TYPES[analyses[0]?.type ?? 'seepage'] ?? GEOMETRIES[asSeepage(analyses[0])?.geometry ?? 'plane']} · ${units.system.toUpperCase()} units`;
</script>

<template>
  <div class="start">
    <header class="bar">
      <MenuBar />
      <span class="spacer" />
      <ThemeButton />
    </header>
    <main>
      <div class="welcome">
        <img src="/icon.svg" alt="" width="48" height="48" />
        <div class="spacer">
          <h1>Phreatic</h1>
          <p class="muted">
            Seepage, stability, slides and open water, with answers that say how far they can be trusted.
          </p>
        </div>
        <UiCommandButton id="file.import" class="large" label="Import…" variant="outline" />
        <UiCommandButton id="file.open" class="large" label="Open…" variant="outline" />
        <UiCommandButton id="file.new" class="large" label="New project" variant="primary" />
      </div>
      <UiNotice v-if="app.openProblems.length > 0" severity="error" title="The file could not be opened">
        <p v-for="(problem, i) in app.openProblems" :key="i">{{ problem.message }}</p>
      </UiNotice>
      <section v-if="files.recoverable.length > 0" aria-labelledby="recover">
        <h2 id="recover">Work to recover</h2>
        <RecoveryList />
      </section>
      <section v-if="files.recent.length > 0" aria-labelledby="recent">
        <h2 id="recent">Recent files</h2>
        <div class="cards">
          <ProjectCard
            v-for="{ path, name, modified, project } in files.recent"
            :key="path"
            :project
            :name
            :detail="timeText(modified)"
            :title="path"
            @click="files.openRecent(path)"
          />
        </div>
      </section>
      <section aria-labelledby="templates">
        <div class="heading">
          <h2 id="templates">Templates</h2>
          <p class="muted">Fill in your dimensions, and the section is ready to run.</p>
        </div>
        <div class="cards">
          <ProjectCard :project="EMPTY_PROJECT" name="Blank section" @click="perform('file.new')">
            <PenLine class="muted" x="130" y="50" :size="40" :stroke-width="1.5" />
          </ProjectCard>
          <ProjectCard
            v-for="{ template, project, sketch } in templates"
            :key="template.id"
            :project
            :name="template.name"
            :sketch
            :title="template.description"
            aria-haspopup="dialog"
            @click="chosenTemplate = template"
          />
        </div>
      </section>
      <section v-if="app.examples.length > 0" aria-labelledby="examples">
        <div class="heading">
          <h2 id="examples">Examples</h2>
          <p class="muted">Finished models to run and change. Each opens as a copy.</p>
        </div>
        <div class="cards">
          <ProjectCard
            v-for="{ id, project } in app.examples"
            :key="id"
            :project
            :name="project.title"
            :detail="kindText(project)"
            :title="project.description"
            @click="files.openUntitled(project)"
          />
        </div>
      </section>
    </main>
  </div>
</template>

<style scoped>
.start {
  overflow-y: auto;
}
main {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5);
  max-width: 1640px;
  margin: 0 auto;
  padding: clamp(var(--space-2), 18vh - 130px, 80px) var(--space-6) var(--space-5);
}
.welcome {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}
.welcome > .large {
  height: 36px;
  padding: 0 var(--space-4);
}
h1 {
  font-size: var(--text-display);
  font-weight: 650;
  letter-spacing: -0.015em;
  line-height: 1.15;
}
.heading {
  display: flex;
  align-items: baseline;
  gap: var(--space-3);
}
h2 {
  margin-bottom: var(--space-2);
  font-size: var(--text-large);
  font-weight: 600;
}
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(160px, 13%), 1fr));
  gap: var(--space-3);
}
</style>
