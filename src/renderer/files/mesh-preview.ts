import { shallowRef, watch, type ShallowRef } from 'vue';
import type { MeshOutcome } from '../../model/host';
import type { Wireframe } from '../../model/result';
import { host } from '../host';
import { useProjectStore } from '../stores/project';
import { errorMessage } from '../text';
import { useMessagesStore } from './messages';

/** A burst of edits starts one solver, not one each. */
const SETTLE_MS = 150;
const TITLE = 'The mesh cannot be previewed';

/** The first mesh of the chosen analysis, made again whenever its `inputs` change. They are null while none is wanted. */
export function useMeshPreview(inputs: () => string | null): ShallowRef<Wireframe | null> {
  const model = useProjectStore();
  const messages = useMessagesStore();
  const mesh = shallowRef<Wireframe | null>(null);

  watch(inputs, async (wanted, _before, onStale) => {
    mesh.value = null;
    messages.notify(TITLE, []);
    if (wanted === null) return;
    const id = crypto.randomUUID();
    let stale = false;
    onStale(() => {
      stale = true;
      host()
        .cancel(id)
        .catch(() => {});
    });
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    if (stale) return;
    const outcome = await host()
      .previewMesh(id, model.committed, model.analysisId)
      .catch((error: unknown): MeshOutcome => ({ kind: 'failed', message: errorMessage(error) }));
    if (stale) return;
    if (outcome.kind === 'meshed') mesh.value = outcome.mesh;
    if (outcome.kind === 'failed') messages.notify(TITLE, [outcome.message]);
    if (outcome.kind === 'invalid')
      messages.notify(
        TITLE,
        outcome.problems.map(({ message }) => message),
      );
  });

  return mesh;
}
