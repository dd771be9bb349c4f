import {
  type AutoConfiguration,
  allOf,
  autoConfiguration,
  bean,
  currentApp,
  duration,
  live,
  onBean,
  onMissingBean,
  onWebApplication,
  optional,
  properties,
  property,
  setting,
  token,
} from "../../index.js";
import { Dispatcher } from "./dispatcher.js";
import { checkHandler } from "./handler-mistakes.js";
import { Listener } from "./listener.js";
import { onPort } from "./on-port.js";
import { stopOnSignal } from "./stop-on-signal.js";
import { RequestHandler, UpgradeHandler, WebServer } from "./tokens.js";

export { beansOf } from "./beans-of.js";
export { RequestHandler, UpgradeHandler, WebServer };

const ServerSettings = properties("server", {
  port: setting.integer({ default: 8080, min: -1, max: 65535, description: "0 takes a free port; -1 opens none." }),
  address: setting.string({ optional: true, description: "The address to listen on. Every interface by default." }),
});

/** Apart from the others, so that changing it reopens no socket. */
const KeepAliveTimeout = property(
  "server.keep-alive-timeout",
  duration({
    default: "5s",
    min: "1s",
    max: "1d",
    description: "How long an idle connection stays open. Behind a load balancer, make it longer than the balancer's.",
  }),
);

const WebDispatcher = token<Dispatcher>("confwire.webDispatcher");

const webDispatcher = bean("webDispatcher", {
  provides: WebDispatcher,
  needs: {
    app: currentApp,
    keepAliveTimeout: live(KeepAliveTimeout),
    // The handlers are read from each generation. They are named here so that a change that leaves two is rejected.
    handler: live(RequestHandler),
    upgradeHandler: live(optional(UpgradeHandler)),
  },
  create({ app, keepAliveTimeout, handler }, { onStart, onStop, onDispose }) {
    const dispatcher = new Dispatcher(app, keepAliveTimeout);
    onStart(() => {
      checkHandler(handler.current);
      dispatcher.start();
      onStop(stopOnSignal(app));
    });
    onStop(() => dispatcher.stop());
    onDispose(() => dispatcher.connections.destroy());
    return dispatcher;
  },
});

const webServer = bean("webServer", {
  provides: WebServer,
  needs: { app: currentApp, dispatcher: WebDispatcher, settings: ServerSettings },
  async create({ app, dispatcher, settings }, { onStart, onStop, onDispose }) {
    const listener = await Listener.create({ prefix: "server", ...settings }, app.log);
    dispatcher.serve(listener.server);
    onStart(async () => {
      await dispatcher.listeners.open(listener);
      app.log.info({ port: listener.port }, `Listening on ${listener.location.url}`);
    });
    const retire = async (): Promise<void> => {
      await dispatcher.listeners.close(listener);
      dispatcher.retire(listener.server);
    };
    onStop(retire);
    // One that could not listen is never stopped.
    onDispose(retire);
    return listener.location;
  },
});

/** An HTTP server for the bean that provides `RequestHandler`. */
export const web: AutoConfiguration = autoConfiguration("confwire.web", {
  // Late, so that it sees a handler that another auto-configuration provides.
  order: 1000,
  when: [
    // Nested, so that an app with no handler is spared the second question, which looks ahead.
    allOf(onBean(RequestHandler), onWebApplication()),
    onMissingBean(WebServer),
    onMissingBean("webServer"),
    onPort("server.port", { matchIfMissing: true }),
  ],
  beans: [webDispatcher, webServer],
});
