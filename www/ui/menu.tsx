import { ChevronDown, type IconNode } from "lucide";
import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

const MARGIN = 8;

interface MenuProps {
  label: ComponentChildren;
  /** On a narrow screen a menu in the header shows only its icon. */
  icon?: IconNode;
  class?: string;
  children: ComponentChildren;
}

/** A button that unfolds a list of `MenuItem`s and other controls. */
export function Menu({ label, icon, class: kind = "", children }: MenuProps) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  function place() {
    if (!button.current || !list.current) return;
    const { left, top, bottom } = button.current.getBoundingClientRect();
    const opensUp = top > innerHeight * 0.6;
    const { style } = list.current;
    style.top = opensUp ? "auto" : `${bottom + 4}px`;
    style.bottom = opensUp ? `${innerHeight - top + 4}px` : "auto";
    style.maxHeight = `${(opensUp ? top : innerHeight - bottom) - 2 * MARGIN}px`;
    style.left = `max(${MARGIN}px, min(${left}px, 100vw - var(--menu-width) - ${MARGIN}px))`;
  }

  function step(event: KeyboardEvent) {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || !isOpen || !(event.target instanceof HTMLButtonElement)) return;
    const items = [...(list.current?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
    items.at((Math.max(items.indexOf(event.target), -Math.max(by, 0)) + by) % items.length)?.focus();
    event.preventDefault();
  }

  return (
    <div class={`menu ${kind}`} onKeyDown={step}>
      <button ref={button} class="button quiet" popovertarget={id} aria-expanded={isOpen}>
        {icon && <Icon of={icon} />}
        <span class={icon ? "label" : undefined}>{label}</span>
        <span class="chevron">
          <Icon of={ChevronDown} />
        </span>
      </button>
      <div
        ref={list}
        id={id}
        class="menu-list"
        popover="auto"
        onBeforeToggle={(event) => {
          place();
          setOpen(event.newState === "open");
        }}
      >
        {isOpen && children}
      </div>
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
  return (
    <button
      class="menu-item"
      aria-current={current}
      disabled={disabled}
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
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
