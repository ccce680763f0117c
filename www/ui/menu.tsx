import { ChevronDown, type IconNode } from "lucide";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

const MARGIN = 8;

interface MenuProps {
  label: ComponentChildren;
  /** On a narrow screen a menu in the header shows only its icon. */
  icon?: IconNode;
  class?: string;
  /** What was chosen is still on its way. */
  isBusy?: boolean;
  children: ComponentChildren;
}

const CloseMenu = createContext(() => {});

/** Puts the list under or over its button, and inside the window. */
function place(list: HTMLElement, button: HTMLElement) {
  // Without the Popover API the list stays in the page, where a container may shift its origin.
  const { style } = list;
  style.left = style.top = "0";
  const origin = list.getBoundingClientRect();
  const { left, top, bottom } = button.getBoundingClientRect();
  const opensUp = top > innerHeight * 0.6;
  style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - origin.width - MARGIN)) - origin.left}px`;
  style.top = `${(opensUp ? top - 4 : bottom + 4) - origin.top}px`;
  style.translate = opensUp ? "0 -100%" : "";
  style.maxHeight = `${(opensUp ? top : innerHeight - bottom) - 2 * MARGIN}px`;
}

/**
 * A button that unfolds a list of `MenuItem`s and other controls. It closes itself, since Safari 16 and
 * Firefox 115 have no popovers, and Safari 17 leaves one open after a tap outside.
 */
export function Menu({ label, icon, class: kind = "", isBusy, children }: MenuProps) {
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  function close() {
    if (list.current?.contains(document.activeElement)) button.current?.focus({ preventScroll: true });
    setOpen(false);
  }

  useLayoutEffect(() => {
    if (!list.current || !button.current) return;
    list.current.showPopover?.();
    place(list.current, button.current);
    const closeOutside = (target: EventTarget | null) =>
      button.current?.parentElement?.contains(target as Node) || setOpen(false);
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      event.stopPropagation();
      close();
    };
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener("pointerdown", ({ target }) => closeOutside(target), options);
    addEventListener("keyup", ({ key, target }) => key === "Tab" && closeOutside(target), options);
    addEventListener("keydown", closeOnEscape, options);
    addEventListener("resize", () => place(list.current!, button.current!), options);
    return () => listening.abort();
  }, [isOpen]);

  function step(event: KeyboardEvent) {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || !isOpen || !(event.target instanceof HTMLButtonElement)) return;
    const items = [...(list.current?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
    items.at((Math.max(items.indexOf(event.target), -Math.max(by, 0)) + by) % items.length)?.focus();
    event.preventDefault();
  }

  return (
    <div class={`menu ${kind}`} aria-busy={isBusy} onKeyDown={step}>
      <button ref={button} class="button quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {icon && <Icon of={icon} />}
        <span class={icon ? "label" : undefined}>{label}</span>
        <span class="chevron">
          <Icon of={ChevronDown} />
        </span>
      </button>
      {isOpen && (
        <div ref={list} class="menu-list" popover="manual">
          <CloseMenu.Provider value={close}>{children}</CloseMenu.Provider>
        </div>
      )}
    </div>
  );
}

interface MenuItemProps {
  onSelect: () => void;
  /** A second, smaller line. */
  hint?: ComponentChildren;
  current?: boolean;
  disabled?: boolean;
  children: ComponentChildren;
}

export function MenuItem({ onSelect, hint, current, disabled, children }: MenuItemProps) {
  const close = useContext(CloseMenu);
  return (
    <button
      class="menu-item"
      aria-current={current}
      disabled={disabled}
      onClick={() => {
        close();
        onSelect();
      }}
    >
      <span>{children}</span> {hint && <small>{hint}</small>}
    </button>
  );
}

export function MenuHeading({ children }: { children: string }) {
  return <p class="menu-heading">{children}</p>;
}
