import type { VNode } from "preact";
import type { Instance } from "../api/messages.js";
import { Empty, FailureNotice, State, Waiting } from "../parts/notices.js";
import { linkTo, type Place } from "../place.js";
import { Beans } from "./beans.js";
import { ConditionsReport } from "./conditions-report.js";
import { labelsOf } from "./instance-list.js";
import { useInspection } from "./use-inspection.js";

interface InstanceProps {
  readonly app: string;
  readonly here: Place;
  readonly instance: Instance | undefined;
}

export function InstancePage({ app, here, instance }: InstanceProps): VNode {
  const { value, failure } = useInspection(instance);
  if (!instance) {
    return (
      <Empty title={`${here.instance} is not connected`}>
        <p>
          It appears here if it comes back. Meanwhile, see <a href={linkTo({ app, tab: "instances" })}>the others</a>.
        </p>
      </Empty>
    );
  }
  const isActive = value?.beans.some(({ name }) => name === here.bean);
  return (
    <>
      <div class="row">
        <h2>{instance.id}</h2>
        <State state={instance.state} />
        <span class="muted">{[...instance.profiles, ...labelsOf(instance), `on ${instance.daemon}`].join(" · ")}</span>
      </div>
      {value && failure?.code !== "DISCONNECTED" && <FailureNotice failure={failure} />}
      {value ? (
        <>
          <Beans instance={instance} beans={value.beans} selected={isActive ? here.bean : undefined} />
          {value.conditions && (
            <ConditionsReport conditions={value.conditions} wanted={isActive ? undefined : here.bean} />
          )}
        </>
      ) : (
        <Waiting failure={failure} />
      )}
    </>
  );
}
