"""A service that follows its configuration through confwire's gRPC protocol. See README.md beside this file."""

import os
import queue
import random
import socket
import time

import grpc

from confwire.v1 import instance_pb2 as pb
from confwire.v1 import instance_pb2_grpc

ADDRESS = os.environ.get("CONFWIRE_ADDRESS", "127.0.0.1:7400")
TOKEN = os.environ.get("CONFWIRE_TOKEN")
CA_FILE = os.environ.get("CONFWIRE_CA_FILE")
HELLO = pb.Hello(app="greeter", instance_id=f"{socket.gethostname()}-{os.getpid()}", labels={"language": "python"})
# Without pings, a connection that dies silently is never noticed.
KEEPALIVE = [("grpc.keepalive_time_ms", 20_000), ("grpc.http2.max_pings_without_data", 0)]


def apply(properties):
    """The service's own part. It checks everything before it changes anything, and rejects with ValueError."""
    greeting = read(properties, "greeter.text", "Hello")
    workers = read(properties, "greeter.worker-count", "1")
    if not workers.isdecimal() or int(workers) < 1:
        # Operators see the reason, so it leaves out the value, which might be a secret.
        raise ValueError("greeter.worker-count is not a whole number of 1 or more")
    print(f"applied: {greeting!r} with {int(workers)} workers, of {len(properties)} properties", flush=True)


def read(properties, name, default):
    found = properties.get(key_of(name))
    if found is not None and found.error:
        raise ValueError(f"{found.origin}: {name}: {found.error}")
    return default if found is None else found.value


def key_of(name):
    """Names are relaxed up to their first bracket: worker-count, workerCount and worker_count are one."""
    plain, bracket, rest = name.partition("[")
    return plain.lower().replace("-", "").replace("_", "") + bracket + rest


def follow(channel):
    """Runs one stream to its end, and yields after each answer."""
    outbox = queue.SimpleQueue()
    outbox.put(pb.ConnectRequest(hello=HELLO))
    metadata = [("authorization", f"Bearer {TOKEN}")] if TOKEN else []
    stream = instance_pb2_grpc.InstanceServiceStub(channel).Connect(iter(outbox.get, None), metadata=metadata)
    received, parts = {}, []
    try:
        for message in stream:
            if not message.HasField("update"):
                continue
            parts.append(message.update)
            if message.update.more:
                continue
            if parts[0].snapshot:
                received = {}
            # A delta builds on what was received, whether or not it was applied.
            for name in (name for part in parts for name in part.removed):
                received.pop(key_of(name), None)
            received.update((key_of(each.name), each) for part in parts for each in part.properties)
            parts = []
            answer = pb.Answer(sequence=message.update.sequence)
            try:
                apply(received)
            except ValueError as error:
                print(f"rejected: {error}", flush=True)
                answer.rejection.code, answer.rejection.reason = "INVALID_PROPERTY", str(error)
            outbox.put(pb.ConnectRequest(answer=answer))
            yield
    finally:
        outbox.put(None)


def open_channel():
    if not CA_FILE:
        return grpc.insecure_channel(ADDRESS, KEEPALIVE)
    with open(CA_FILE, "rb") as authority:
        return grpc.secure_channel(ADDRESS, grpc.ssl_channel_credentials(authority.read()), KEEPALIVE)


def main():
    longest_wait = 0.5
    while True:
        try:
            with open_channel() as channel:
                for _ in follow(channel):
                    longest_wait = 0.5
        except grpc.RpcError as error:
            print(f"disconnected from {ADDRESS}: {error.code().name}: {error.details()}", flush=True)
        # At random, so that a fleet does not come back all at once.
        time.sleep(random.uniform(0, longest_wait))
        longest_wait = min(longest_wait * 2, 10)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        pass
