import { computed, type ComputedRef } from 'vue';
import type { DeformationAnalysis, Load, RigidBody, Stage, Support } from '../../model/deformation/schema';
import type { Figure } from '../../model/figure-schema';
import type { Body, FlowAnalysis, Gauge, Inlet, Mass, PorousZone, Structure, Tie } from '../../model/flow/schema';
import { analysisOf, findObject, pieceOf } from '../../model/objects';
import type { ObjectRef } from '../../model/problem';
import type { Boundary, Material, MeshSettings, Project, Region, SeepageAnalysis } from '../../model/project';
import type { Footing, Reinforcement, StabilityAnalysis, StabilityLoad } from '../../model/stability/schema';
import { useReportStore } from '../report/store';
import { useProjectStore } from '../stores/project';

/** An analysis goes by its type, and a piece by what has it. */
interface ObjectOf {
  material: Material;
  region: Region;
  wall: Project['walls'][number];
  seepage: SeepageAnalysis;
  flow: FlowAnalysis;
  body: Body;
  porous: PorousZone;
  mass: Mass;
  structure: Structure;
  'structure load': Structure;
  tie: Tie;
  inlet: Inlet;
  gauge: Gauge;
  deformation: DeformationAnalysis;
  stage: Stage;
  support: Support;
  load: Load & StabilityLoad;
  stability: StabilityAnalysis;
  footing: Footing;
  reinforcement: Reinforcement;
  rigidBody: RigidBody;
  boundary: Boundary;
  figure: Figure;
  localSize: NonNullable<MeshSettings['localSizes']>[number];
}

/** Which panel edits an object. */
export function subjectOf(project: Project, ref: ObjectRef): string | undefined {
  const piece = pieceOf(ref);
  if (piece) return `${ref.kind} ${piece.kind}`;
  return ref.kind === 'analysis' ? analysisOf(project, ref.id)?.type : ref.kind;
}

export interface Editing<Item> {
  items: ComputedRef<Item[]>;
  /** The value that all of the objects have, if they agree. */
  shared<Value>(read: (item: Item) => Value): Value | undefined;
  /** The `modelValue` and `placeholder` of a field. `fallback` says what an empty one means. */
  field<Value>(read: (item: Item) => Value, fallback?: string): { modelValue: Value | undefined; placeholder: string };
  /** One edit that changes each of the objects. */
  change(label: string, recipe: (item: Item, draft: Project) => void): void;
}

/** Reads and edits one object or several alike, so that one panel serves both. */
export function useEditing<Kind extends keyof ObjectOf>(
  kind: Kind,
  objects: () => ObjectRef[],
): Editing<ObjectOf[Kind]> {
  return useEditingOf(kind, objects, (item) => item);
}

/** The same for a part of each object, or for those objects of one type. Those with no such part are left alone. */
export function useEditingOf<Kind extends keyof ObjectOf, Item>(
  kind: Kind,
  objects: () => ObjectRef[],
  partOf: (object: ObjectOf[Kind], ref: ObjectRef) => Item | undefined,
): Editing<Item> {
  const owner = kind === 'figure' ? useReportStore() : useProjectStore();
  const within = (project: Project): Item[] =>
    objects().flatMap((object) => {
      const found = subjectOf(project, object) === kind && (findObject(project, object) as ObjectOf[Kind]);
      const part = found && partOf(found, object);
      return part ? [part] : [];
    });
  const items = computed(() => within(owner.project));

  function field<Value>(
    read: (item: Item) => Value,
    fallback = '',
  ): { modelValue: Value | undefined; placeholder: string } {
    const values = [...new Set(items.value.map(read))];
    return values.length > 1
      ? { modelValue: undefined, placeholder: 'Mixed' }
      : { modelValue: values[0], placeholder: fallback };
  }

  return {
    items,
    field,
    shared: (read) => field(read).modelValue,
    change: (label, recipe) => owner.edit(label, (draft) => within(draft).forEach((item) => recipe(item, draft))),
  };
}
