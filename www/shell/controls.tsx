// The row above the pictures: the lifting, the degree, what is shown, and the ways further in.
import { computed } from "@preact/signals";
import { FlaskConical, SlidersHorizontal } from "lucide";
import { problemPanelOpen, offers } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import { parameters } from "../state/parameters";
import { highestDegree, liftingLabel, liftings } from "../state/scene";
import { change, changeView, lifting, mesh, scene, view } from "../state/store";
import { studies } from "../studies";
import { Segmented, Stepper } from "../ui/controls";
import { Icon } from "../ui/icon";
import { lazy } from "../ui/lazy";
import { M, Prose } from "../ui/math";
import { Menu, MenuHeading, MenuItem } from "../ui/menu";
import { ShownMenu, ShownOptions } from "./show-menu";
import { ViewMenu } from "./view-menu";

const ParameterSliders = lazy(async () => (await import("./problem/sliders")).ParameterSliders);

/** The open Problem panel has the same sliders. */
const showsSliders = computed(() => parameters.value.length > 0 && !problemPanelOpen.value);
const degree = computed(() => scene.value.degree);
const mostDegree = computed(() => highestDegree(mesh.value));
export const openStudy = computed(() => studies.find(({ id }) => id === view.value.study));

const liftingOptions = liftings.map((value) => ({ value, name: liftingLabel(value), label: <M>{value}</M> }));

function StudiesMenu() {
  return (
    <Menu label="Studies" icon={FlaskConical} class="studies">
      {[...new Set(studies.map(({ group }) => group))].map((group) => (
        <div class="menu-group">
          <MenuHeading>{group}</MenuHeading>
          {studies
            .filter((study) => study.group === group)
            .map(({ id, title, hint }) => (
              <MenuItem
                hint={<Prose>{hint}</Prose>}
                current={id === openStudy.value?.id}
                onSelect={() => changeView({ study: id })}
              >
                <Prose>{title}</Prose>
              </MenuItem>
            ))}
        </div>
      ))}
    </Menu>
  );
}

function ProblemButton() {
  return (
    <button
      class="button quiet"
      aria-expanded={problemPanelOpen.value}
      onClick={() => (problemPanelOpen.value = !problemPanelOpen.value)}
    >
      <Icon of={SlidersHorizontal} />
      <span class="label">Problem</span>
    </button>
  );
}

export function Controls() {
  return (
    <div class="controls">
      {offers("lifting") && (
        <Segmented
          class="lifting"
          label="Lifting degree"
          options={liftingOptions}
          value={lifting.value}
          onChange={(lifting) => change({ lifting })}
        />
      )}
      {offers("degree") && (
        <Stepper
          name="degree"
          value={degree.value}
          min={1}
          max={mostDegree.value}
          onChange={(degree) => change({ degree })}
        >
          <M>{`k = ${degree.value}`}</M>
        </Stepper>
      )}
      {offers("show") && <ShownMenu />}
      {offers("options") && !openStudy.value && <ShownOptions />}
      {offers("options") && showsSliders.value && <ParameterSliders />}
      {(offers("view") || offers("problem")) && (
        <div class="more-controls">
          {offers("view") && !openStudy.value && <ViewMenu />}
          {offers("view") && !lessonStep.value && <StudiesMenu />}
          {offers("problem") && <ProblemButton />}
        </div>
      )}
    </div>
  );
}
