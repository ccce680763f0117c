// A worker that draws. It holds the latest meshes and fields, so each is sent once.
import { Engine } from "../engine/engine";
import type { Field } from "../state/outcome";
import type { Mesh } from "../state/scene";
import type { Drawing } from "./drawing";

let lastId = 0;

/** The ids under which the worker holds things, the least recently used first. */
class WorkerCache<T extends object> {
  private readonly ids = new Map<T, number>();
  private generation = 0;

  constructor(
    private readonly engine: Engine,
    private readonly hold: "holdMesh" | "holdField",
    private readonly capacity: number,
    private readonly bytes: (item: T) => number,
  ) {}

  idOf(item: T): number {
    if (this.generation !== this.engine.generation) this.ids.clear();
    this.generation = this.engine.generation;
    let id = this.ids.get(item);
    // What cannot be held makes the call that uses it fail, and that one reports.
    if (id === undefined) this.engine.call(this.hold, (id = ++lastId), item).catch(() => {});
    this.ids.delete(item);
    this.ids.set(item, id);
    this.evict();
    return id;
  }

  private evict() {
    let total = [...this.ids.keys()].reduce((sum, item) => sum + this.bytes(item), 0);
    for (const [item, id] of this.ids) {
      // One call may need two.
      if (this.ids.size <= (total > 40e6 ? Math.max(this.capacity / 4, 2) : this.capacity)) return;
      total -= this.bytes(item);
      this.ids.delete(item);
      this.engine.call("release", id).catch(() => {});
    }
  }
}

export class RenderWorker extends Engine {
  private readonly meshes = new WorkerCache<Mesh>(this, "holdMesh", 4, (mesh) => 20 * mesh.cells.byteLength);
  private readonly fields = new WorkerCache<Field>(
    this,
    "holdField",
    16,
    (field) => field.coefficients.byteLength,
  );

  /** The ids under which the worker holds a drawing's mesh and field. */
  idsOf({ mesh, field }: Drawing) {
    return [this.meshes.idOf(mesh), field && this.fields.idOf(field)] as const;
  }
}
