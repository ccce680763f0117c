// The types that are generated from Rust, and how calls use them.
import type * as exported from "../../pkg/ldg_lab";

export type * from "../../pkg/ldg_lab";
/** The page words its own refusals too, and those have no kind. */
export type Refusal = Omit<exported.Error, "kind">;

export type Wasm = typeof exported;

/** The name of an exported function. */
export type Name = {
  [K in keyof Wasm]: Wasm[K] extends (...args: never[]) => unknown ? K : never;
}[keyof Wasm];

/** Rust only reads its arguments, so they may be read-only at any depth. */
export type Input<T> = T extends ArrayBufferView | string | number | boolean | undefined
  ? T
  : { readonly [K in keyof T]: Input<T[K]> };

type Inputs<List> = { [K in keyof List]: Input<List[K]> };
export type Arguments<N extends Name> = Extract<Inputs<Parameters<Wasm[N]>>, unknown[]>;
export type Result<N extends Name> = ReturnType<Wasm[N]>;
