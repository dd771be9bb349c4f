# docker compose -f deploy/compose.yaml up --build
# docker compose -f deploy/compose.yaml exec confwire confwire get orders
name: confwire

services:
  # One member with no credentials, reachable from this project's containers only: for trying confwire out.
  etcd:
    build:
      dockerfile_inline: |
        FROM debian:bookworm-slim
        RUN apt-get update && apt-get install -y --no-install-recommends etcd-server etcd-client
        USER etcd
    command:
      - etcd
      - --data-dir=/var/lib/etcd/data
      - --listen-client-urls=http://0.0.0.0:2379
      - --advertise-client-urls=http://etcd:2379
      - --listen-peer-urls=http://127.0.0.1:2380
      - --auto-compaction-retention=1h
    volumes:
      - etcd:/var/lib/etcd
    networks: [store]

  confwire:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    command:
      - serve
      - --config=/etc/confwire
      - --etcd=http://etcd:2379
      - --listen=unix:/run/confwire/confwire.sock
      - --http=off
      - --probes=0.0.0.0:7402
    environment:
      CONFWIRE_ADDRESS: unix:/run/confwire/confwire.sock
    volumes:
      - ../examples/orders/config:/etc/confwire:ro
      - data:/var/lib/confwire
      - socket:/run/confwire
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:7402/readyz"]
      interval: 2s
      retries: 30
    read_only: true
    cap_drop: [ALL]
    networks: [store]
    depends_on: [etcd]

  orders:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
      target: example
    environment:
      CONFWIRE_ADDRESS: unix:/run/confwire/confwire.sock
      SERVER_ADDRESS: 0.0.0.0
      SERVER_PORT: "8080"
    volumes:
      - socket:/run/confwire
    ports:
      - 127.0.0.1:8080:8080
    cap_drop: [ALL]
    depends_on:
      confwire:
        condition: service_healthy

networks:
  store:
    internal: true

volumes:
  etcd:
  data:
  socket:
