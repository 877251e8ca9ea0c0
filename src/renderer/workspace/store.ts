import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useProjectStore } from '../stores/project';

/** What the workspace's panels are asking of the user. */
export const useWorkspaceStore = defineStore('workspace', () => {
  const model = useProjectStore();
  const showsMaterials = ref(false);
  /** Materials in use, whose deletion awaits a replacement. */
  const deleting = shallowRef<string[]>([]);
  /** Analyses that others read or that figures show, whose deletion awaits a yes. */
  const deletingSources = shallowRef<string[]>([]);
  /** Set to have the inspector take the focus to the name. */
  const wantsName = ref(false);

  watch(
    () => model.opening,
    () => (showsMaterials.value = false),
  );
  watch(
    () => model.committed,
    () => (deleting.value = deletingSources.value = []),
  );

  return { showsMaterials, deleting, deletingSources, wantsName };
});
