// The peer, NGSolve, in a Python process that stays up between runs.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { root } from "../scripts/shell.mjs";
import { python } from "../scripts/toolchain.mjs";
import type { Mesh } from "./scenes.ts";

export interface Run {
  seconds: number;
  errorL2: number;
}

export class Peer {
  private readonly child = spawn(python(["ngsolve", "numpy"]), ["benches/peer.py"], {
    cwd: root,
    env: { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", MKL_NUM_THREADS: "1" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  private readonly replies = createInterface(this.child.stdout)[Symbol.asyncIterator]();

  /** Sets the mesh and the degree for the solves that follow. */
  async choose(scene: string): Promise<void> {
    await this.ask(`{"scene": ${scene}}`);
  }

  solve(method: "hybrid" | "sipg" | "continuous"): Promise<Run> {
    return this.ask(JSON.stringify({ method }));
  }

  unstructuredMesh(size: number): Promise<Mesh> {
    return this.ask(JSON.stringify({ size }));
  }

  close(): void {
    this.child.stdin.end();
  }

  private async ask<Reply>(request: string): Promise<Reply> {
    this.child.stdin.write(`${request}\n`);
    const line = await this.replies.next();
    if (line.done) throw new Error("NGSolve stopped without an answer.");
    return JSON.parse(line.value) as Reply;
  }
}
