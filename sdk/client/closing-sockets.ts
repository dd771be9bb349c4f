import type { ChannelCredentials } from "@grpc/grpc-js";

/**
 * Destroys a channel's sockets once `closed` is aborted. Closing the channel does not, when the peer is frozen and has
 * never spoken, so each new attempt would leave one more open. Credentials are grpc-js's only way to the socket.
 */
export function closingSockets(credentials: ChannelCredentials, closed: AbortSignal): ChannelCredentials {
  // A grpc-js without this internal method still works, and keeps such sockets.
  const createConnector = credentials._createSecureConnector?.bind(credentials);
  credentials._createSecureConnector = (...given) => {
    const connector = createConnector(...given);
    const connect = connector.connect.bind(connector);
    connector.connect = (socket) => {
      // A turn later, so that a goodbye can leave.
      const destroy = (): void => void setImmediate(() => socket.destroy());
      if (closed.aborted) destroy();
      closed.addEventListener("abort", destroy);
      socket.once("close", () => closed.removeEventListener("abort", destroy));
      return connect(socket);
    };
    return connector;
  };
  return credentials;
}
