// A study's pictures, charts and cards, sized to fill the room that is left. Those that do not fit are behind tabs.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { lessonStep } from "../../state/lesson-step";
import { Segmented } from "../../ui/controls";
import "./panels.css";
import { pageNames, paginate, type Panel, type Size } from "./pagination";

interface ShownPanel extends Panel {
  element: HTMLElement;
}

const PANEL = ".picture, .card";
/** In rem. `--least-width` overrides the width of a picture or chart. A card is at least this wide, and as high as its content then is. */
const LEAST = { picture: { width: 12, height: 11 }, chart: { width: 21, height: 14 }, card: { width: 16 } };

const rem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);

function setSize({ style }: HTMLElement, { width, height }: Partial<Size>) {
  // Rounding up could make a row wrap.
  style.width = width === undefined ? "" : `${Math.floor(width)}px`;
  style.height = height === undefined ? "" : `${Math.floor(height)}px`;
}

function sizeOfCard(card: HTMLElement, area: Size): Size {
  let width = Math.min(LEAST.card.width * rem(), area.width);
  setSize(card, { width });
  const table = card.querySelector(".table-scroll");
  if (table) width += table.scrollWidth - table.clientWidth + 2;
  setSize(card, { width });
  // Words that are too long for a low area take more of its width.
  while (card.offsetHeight > area.height && width < area.width) setSize(card, { width: (width *= 1.25) });
  return { width, height: card.offsetHeight + 2 };
}

function measure(element: HTMLElement, area: Size, gap: number): ShownPanel {
  const kind =
    (["picture", "chart", "about"] as const).find((kind) => element.classList.contains(kind)) ?? "card";
  if (kind === "about") return { element, kind, ...area };
  const { width, height } =
    kind === "card"
      ? sizeOfCard(element, area)
      : {
          width:
            (Number(getComputedStyle(element).getPropertyValue("--least-width")) || LEAST[kind].width) *
            rem(),
          height: LEAST[kind].height * rem(),
        };
  // Even a phone has two pictures side by side, and on its side three.
  const widest = kind === "picture" ? Math.min((area.width - gap) / 2, 0.6 * area.height) : area.width;
  return { element, kind, width: Math.min(width, widest), height: Math.min(height, area.height) };
}

/** Sizes the panels in the box, and returns those of each page. Its other children take a whole row each. */
function layOut(box: HTMLElement) {
  const children = [...box.querySelectorAll<HTMLElement>(":scope > *")];
  for (const child of children) child.removeAttribute("data-on-other-page");
  const visible = children.filter((child) => child.getClientRects().length > 0);
  const gap = parseFloat(getComputedStyle(box).rowGap);
  const notes = visible.filter((child) => !child.matches(PANEL));
  const height = notes.reduce((left, note) => left - note.offsetHeight - gap, box.clientHeight);
  const area = { width: box.clientWidth, height };
  const panels = visible.filter((child) => child.matches(PANEL)).map((panel) => measure(panel, area, gap));
  const pages = paginate(panels, area, gap);
  for (const { panel, size } of pages.flatMap(({ placed }) => placed)) setSize(panel.element, size);
  return pageNames(pages).map((name, index) => ({
    name,
    panels: pages[index].placed.map(({ panel }) => panel.element),
  }));
}

/** Calls back when the box changes its size, or its panels, their rows or their numbers come and go. */
function watch(box: HTMLElement, onChange: () => void): () => void {
  const contents = () => [...box.querySelectorAll(`:scope > *, ${PANEL}, tr, td *, .card p`)];
  let known = contents();
  const resizes = new ResizeObserver(onChange);
  const mutations = new MutationObserver(() => {
    const [before, after] = [known, (known = contents())];
    if (before.length !== after.length || before.some((element, index) => element !== after[index]))
      onChange();
  });
  resizes.observe(box);
  mutations.observe(box, { childList: true, subtree: true });
  return () => [resizes, mutations].forEach((observer) => observer.disconnect());
}

export function Panels({ isStale, children }: { isStale: boolean; children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  const [names, setNames] = useState<string[]>([]);
  const [chosen, choose] = useState<string>();

  useLayoutEffect(() => {
    const element = box.current!;
    const arrange = () => {
      const pages = layOut(element);
      const shown = pages.find(({ name }) => name === chosen) ?? pages[0];
      for (const { panels } of pages.filter((page) => page !== shown))
        for (const panel of panels) panel.toggleAttribute("data-on-other-page");
      setNames(pages.map(({ name }) => name));
    };
    arrange();
    return watch(element, arrange);
    // A lesson's step hides the panels that it does not name.
  }, [chosen, isStale, lessonStep.value]);

  return (
    <>
      {names.length > 1 && (
        <Segmented
          class="study-tabs"
          label="Panels"
          hideLabel
          options={names.map((name) => ({ value: name, label: name }))}
          value={names.find((name) => name === chosen) ?? names[0]}
          onChange={choose}
        />
      )}
      <div ref={box} class={isStale ? "study-body outdated" : "study-body"}>
        {children}
      </div>
    </>
  );
}
