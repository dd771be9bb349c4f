import type { confwire, Decoded } from "../../proto/method.js";
import { EXPLAIN, GET, WATCH, WATCH_DETAILS } from "../../proto/view-service.js";
import { checkPropertyName } from "../../sdk/properties/name-rules.js";
import type { Level } from "../access/caller.js";
import { splitChanges } from "../views/delta-log.js";
import { explain } from "../views/explain.js";
import { inOrder, shownProperty, shownView } from "../views/shown-property.js";
import type { View } from "../views/view.js";
import type { ViewHandle, Views } from "../views/views.js";
import { nextEvent } from "./next-event.js";
import { type Call, type Operation, streamOperation, unaryOperation } from "./operation.js";
import { watchDetails } from "./watch-details.js";

type ViewRequest = Decoded<confwire.v1.IWatchRequest>;

/** `views` throws UNAVAILABLE until the daemon is ready. */
export function viewOperations(views: () => Views): Operation[] {
  function open({ app, profiles, reveal }: ViewRequest, { caller }: Call): ViewHandle {
    caller.require(levelOf(reveal), app, profiles);
    return views().open(app, profiles);
  }

  function read<T>(request: ViewRequest, call: Call, look: (view: View) => T): T {
    const { view, release } = open(request, call);
    try {
      call.caller.requireView(levelOf(request.reveal), view);
      return look(view);
    } finally {
      release();
    }
  }

  return [
    unaryOperation(GET, (request, call) =>
      read(request, call, (view) => shownView(view, request.keys.map(checkPropertyName), request.reveal)),
    ),
    unaryOperation(EXPLAIN, (request, call) =>
      read(request, call, (view) => explain(view, checkPropertyName(request.key), request.reveal)),
    ),
    streamOperation(WATCH, async function* (request, call) {
      const { view, release } = open(request, call);
      try {
        for (let sent = 0; ; ) {
          if (sent === view.sequence) await nextEvent((listener) => view.onChange(listener), call.signal);
          call.caller.requireView(levelOf(request.reveal), view);
          const response = watchResponse(view, sent, request.reveal);
          sent = view.sequence;
          yield response;
        }
      } finally {
        release();
      }
    }),
    streamOperation(WATCH_DETAILS, async function* (request, call) {
      const { view, release } = open(request, call);
      try {
        for await (const details of watchDetails(view, views().store, request.reveal, call.signal)) {
          call.caller.requireView(levelOf(request.reveal), view);
          yield details;
        }
      } finally {
        release();
      }
    }),
  ];
}

function levelOf(reveal: boolean): Level {
  return reveal ? "read" : "view";
}

function watchResponse(view: View, since: number, reveal: boolean): confwire.v1.IWatchResponse {
  const changes = view.changesSince(since);
  const { properties, removed } = changes
    ? splitChanges(changes)
    : { properties: [...view.properties.values()], removed: [] };
  return {
    version: view.version,
    profiles: [...view.profiles.active],
    snapshot: !changes,
    properties: inOrder(properties).map((property) => shownProperty(property, reveal)),
    removed,
  };
}
