// The views that take the place of the pictures, as the page mounts them.
import type { ComponentType } from "preact";
import type { PictureProps } from "../picture/drawing";
import type { studyIds } from "../state/view";
import { lazy } from "../ui/lazy";

export interface StudyProps {
  /** What a picture needs to take the editor's tools, where the study is editable and the page offers them. */
  editing?: Required<Pick<PictureProps, "input" | "overlay">>;
}

export interface Study {
  id: (typeof studyIds)[number];
  title: string;
  hint: string;
  /** The heading that it stands under in the menu. */
  group: string;
  /** Whether it solves by the scene's own method and lifting, which a figure's caption then names. */
  followsMethod?: boolean;
  /** Whether the mesh can be edited in its pictures. */
  isEditable?: boolean;
  View: ComponentType<StudyProps>;
}

const paper: Omit<Study, "group">[] = [
  {
    id: "lifting",
    title: "Lifting a jump",
    hint: "One jump on one face, lifted to each degree",
    View: lazy(async () => (await import("./views/lifting")).LiftingView),
  },
  {
    id: "hiding",
    title: "Why it hides",
    hint: "Watch a function spread that lifting $k$ cannot see",
    isEditable: true,
    View: lazy(async () => (await import("./views/hiding")).HidingView),
  },
  {
    id: "theorem",
    title: "Theorem 1",
    hint: "Both constants as the mesh is refined",
    View: lazy(async () => (await import("./views/theorem")).TheoremView),
  },
  {
    id: "proof",
    title: "The proof",
    hint: "The test field $τ_h$ that only $k+1$ can hold",
    View: lazy(async () => (await import("./views/proof")).ProofView),
  },
  {
    id: "conservation",
    followsMethod: true,
    title: "Conservation",
    hint: "The lifted divergence, and each cell's balance",
    View: lazy(async () => (await import("./views/conservation")).ConservationView),
  },
  {
    id: "matrix",
    title: "The matrix",
    hint: "Its pattern, and the stencil of a cell",
    View: lazy(async () => (await import("./views/matrix")).MatrixView),
  },
];

const beyond: Omit<Study, "group">[] = [
  {
    id: "penalty",
    title: "Against penalties",
    hint: "Classical LDG and SIPG, as the penalty varies",
    View: lazy(async () => (await import("./views/penalty")).PenaltyView),
  },
  {
    id: "eigenvalues",
    title: "Eigenvalues",
    hint: "True modes and spurious ones",
    View: lazy(async () => (await import("./views/eigenvalues")).EigenvaluesView),
  },
  {
    id: "spectrum",
    title: "Every ratio",
    hint: "All that lies between the two constants",
    View: lazy(async () => (await import("./views/spectrum")).SpectrumView),
  },
  {
    id: "convergence",
    followsMethod: true,
    title: "Convergence",
    hint: "Errors and rates under refinement",
    View: lazy(async () => (await import("./views/convergence")).ConvergenceView),
  },
  {
    id: "adaptivity",
    followsMethod: true,
    title: "Adaptive refinement",
    hint: "Estimate, mark and split, with hanging nodes",
    View: lazy(async () => (await import("./views/adaptivity")).AdaptivityView),
  },
  {
    id: "time",
    title: "Heat and waves",
    hint: "The kernel in motion: heat that will not cool",
    View: lazy(async () => (await import("./views/time")).TimeView),
  },
];

export const studies: readonly Study[] = [
  ...paper.map((study) => ({ ...study, group: "The paper" })),
  ...beyond.map((study) => ({ ...study, group: "Comparisons and rates" })),
];
