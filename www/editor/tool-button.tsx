import type { IconNode } from "lucide";
import type { JSX } from "preact";
import { Icon } from "../ui/icon";

type ToolButtonProps = { name: string; icon: IconNode } & JSX.IntrinsicElements["button"];

export function ToolButton({ name, icon, ...rest }: ToolButtonProps) {
  return (
    <button class="button quiet" title={name} {...rest}>
      <Icon of={icon} />
      <span class="label">{name}</span>
    </button>
  );
}
