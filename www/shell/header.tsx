import { ExternalLink, Minimize, Moon, Presentation, Sun } from "lucide";
import { FileActions } from "../files";
import logo from "../icon.svg";
import { explore, lessonsOpen, resumeLessons } from "../lessons";
import { fragmentOf, route } from "../lessons/route";
import { dark, embedded, presenting, togglePresenting, toggleTheme } from "../state/display";
import { Icon, IconButton } from "../ui/icon";
import { ExamplesMenu } from "./examples-menu";
import { openFiles } from "./open-files";

function EmbeddedHeader() {
  const whole = new URL(route.value ? fragmentOf(route.value) : location.hash, location.href);
  whole.searchParams.delete("embed");
  return (
    <header class="credit">
      <h1>
        <a href={whole.href} target="_blank" rel="noopener">
          Open in LDG Lab <Icon of={ExternalLink} />
        </a>
      </h1>
    </header>
  );
}

export function Header() {
  if (embedded) return <EmbeddedHeader />;
  const tab = (label: string, opensLessons: boolean) => (
    <button
      aria-current={lessonsOpen.value === opensLessons}
      onClick={opensLessons ? resumeLessons : explore}
    >
      {label}
    </button>
  );
  return (
    <header class="page-header">
      <h1>
        <img src={logo} alt="" />
        <span>LDG Lab</span>
      </h1>
      <nav aria-label="Ways to use the lab">
        {tab("Explore", false)}
        {tab("Lessons", true)}
      </nav>
      <div class="actions">
        {!lessonsOpen.value && <ExamplesMenu />}
        <FileActions onFiles={openFiles} />
        <span class="wide-only">
          <IconButton
            icon={presenting.value ? Minimize : Presentation}
            label={presenting.value ? "Stop presenting" : "Present"}
            onClick={togglePresenting}
          />
        </span>
        <IconButton
          icon={dark.value ? Sun : Moon}
          label={dark.value ? "Light theme" : "Dark theme"}
          onClick={toggleTheme}
        />
      </div>
    </header>
  );
}
