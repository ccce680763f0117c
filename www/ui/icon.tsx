import type { IconNode } from "lucide";
import { h } from "preact";

/** An icon of Lucide's, or one drawn in its manner on a 24 × 24 grid. */
export function Icon({ of }: { of: IconNode }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

interface IconButtonProps {
  icon: IconNode;
  label: string;
  onClick: () => void;
  pressed?: boolean;
  disabled?: boolean;
}

export function IconButton({ icon, label, onClick, pressed, disabled }: IconButtonProps) {
  return (
    <button
      class="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...{ onClick, disabled }}
    >
      <Icon of={icon} />
    </button>
  );
}
