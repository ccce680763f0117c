import { Maximize, Minimize } from "lucide";
import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import { Icon } from "./icon";

/** The bytes that the largest QR code holds. */
const CAPACITY = 2953;

/** Dark on light in either theme, with the least error correction: a screen has no stains, and big dots carry far. */
export function QrCode({ link }: { link: string }) {
  const [isLarge, setLarge] = useState(false);
  const code = useMemo(() => {
    if (link.length > CAPACITY) return undefined;
    const { data, size } = encode(link, { ecc: "L", border: 4 });
    return {
      size,
      path: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
    };
  }, [link]);
  if (!code) return <p class="aside">The scene is too large for a QR code. One with fewer cells will fit.</p>;
  return (
    <div class={isLarge ? "qr large" : "qr"}>
      <svg
        viewBox={`0 0 ${code.size} ${code.size}`}
        role="img"
        aria-label="QR code of the link"
        shape-rendering="crispEdges"
      >
        <rect width={code.size} height={code.size} fill="#fff" />
        <path d={code.path} fill="#000" />
      </svg>
      <div>
        <p>Scan to open this on a phone.</p>
        <button class="button" onClick={() => setLarge(!isLarge)}>
          <Icon of={isLarge ? Minimize : Maximize} /> {isLarge ? "Shrink" : "Enlarge for the room"}
        </button>
      </div>
    </div>
  );
}
