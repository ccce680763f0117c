// A worker that draws. It keeps copies of the meshes and fields that were used last, so each is sent once.
import { Engine } from "../engine/engine";
import type { Field } from "../state/outcome";
import type { Mesh } from "../state/scene";
import { onReplace } from "../state/store";
import type { Drawing } from "./drawing";

/** What the copies may take. `fewest` always stay: two pictures in a drag need that many at once. */
const BUDGET = { bytes: 64e6, most: 20, fewest: 6 };

/** The worker keeps a mesh with its faces and a search tree. */
const bytesOf = (item: Mesh | Field) =>
  "cells" in item ? 20 * item.cells.byteLength : item.coefficients.byteLength;

export class RenderWorker extends Engine {
  /** The ids of the copies, the least recently used first. */
  private readonly ids = new Map<Mesh | Field, number>();
  private lastId = 0;
  private idsGeneration = 0;

  constructor(...part: ConstructorParameters<typeof Engine>) {
    super(...part);
    onReplace(() => this.evictWhile(() => true));
  }

  /** The ids under which the worker has a drawing's mesh and field. */
  idsOf({ mesh, field }: Drawing) {
    // A worker that was replaced has no copies.
    if (this.idsGeneration !== this.generation) this.ids.clear();
    this.idsGeneration = this.generation;
    const ids = { mesh: this.idOf(mesh), field: field && this.idOf(field) };
    this.evictWhile(() => this.isOverBudget());
    return ids;
  }

  private idOf(item: Mesh | Field): number {
    const known = this.ids.get(item);
    const id = known ?? ++this.lastId;
    // What cannot be copied makes the call that uses it fail, and that one reports.
    if (!known && "cells" in item) this.callOneWay("cacheMesh", id, item);
    if (!known && "coefficients" in item) this.callOneWay("cacheField", id, item);
    this.ids.delete(item);
    this.ids.set(item, id);
    return id;
  }

  private isOverBudget(): boolean {
    const bytes = [...this.ids.keys()].reduce((sum, item) => sum + bytesOf(item), 0);
    return this.ids.size > (bytes > BUDGET.bytes ? BUDGET.fewest : BUDGET.most);
  }

  private evictWhile(goesOn: () => boolean) {
    for (const [item, id] of this.ids) {
      if (!goesOn()) return;
      this.ids.delete(item);
      this.callOneWay("evict", id);
    }
  }
}
