// Open, Share and Export in the header.
import "./files.css";
import { Download, FolderOpen, type IconNode, Share2 } from "lucide";
import { useState } from "preact/hooks";
import { Icon } from "../ui/icon";
import { lazy } from "../ui/lazy";
import { Menu } from "../ui/menu";
import { ExportItems } from "./export-items";
import { isDraggingFiles } from "./triggers";

const dialogs = {
  open: lazy(async () => (await import("./open-dialog")).OpenDialog),
  share: lazy(async () => (await import("./share-dialog")).ShareDialog),
  figure: lazy(async () => (await import("./figure-dialog")).FigureDialog),
};

export function FileActions({ onFiles }: { onFiles: (files: File[]) => void }) {
  const [shown, show] = useState<keyof typeof dialogs | undefined>(undefined);
  const Shown = shown && dialogs[shown];
  const opener = (dialog: keyof typeof dialogs, icon: IconNode, label: string) => (
    <button class="button quiet" aria-haspopup="dialog" onClick={() => show(dialog)}>
      <Icon of={icon} />
      <span class="label">{label}</span>
    </button>
  );
  return (
    <>
      {opener("open", FolderOpen, "Open")}
      {opener("share", Share2, "Share")}
      <Menu label="Export" icon={Download}>
        <ExportItems onFigure={() => show("figure")} />
      </Menu>
      <input
        id="file-picker"
        type="file"
        multiple
        hidden
        onChange={({ currentTarget: picker }) => {
          show(undefined);
          onFiles([...(picker.files ?? [])]);
          picker.value = "";
        }}
      />
      {Shown && <Shown onClose={() => show(undefined)} />}
      {isDraggingFiles.value && <div class="drop-overlay">Drop a scene or a mesh to open it</div>}
    </>
  );
}
