# From the project's root: docker build -f deploy/Dockerfile -t confwire:0.1.0 .
FROM node:22-alpine AS build
WORKDIR /opt/confwire
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
# COPY keeps the modes of a checkout, whose umask may shut out the user that runs the image.
RUN npm run build && chmod -R a+rX package.json proto dist examples

FROM build AS pruned
RUN npm prune --omit=dev --ignore-scripts

# The example service, for compose.yaml. It uses some of the development dependencies.
FROM build AS example
RUN install -d -o 1000 -g 1000 examples/orders/.confwire
USER 1000:1000
WORKDIR /opt/confwire/examples/orders
CMD ["node", "main.mjs"]

FROM node:22-alpine
WORKDIR /opt/confwire
COPY --from=pruned /opt/confwire/package.json package.json
COPY --from=pruned /opt/confwire/LICENSE LICENSE
COPY --from=pruned /opt/confwire/node_modules node_modules
COPY --from=pruned /opt/confwire/proto/confwire proto/confwire
COPY --from=pruned /opt/confwire/dist dist
RUN ln -s /opt/confwire/dist/daemon/bin/confwire.js /usr/local/bin/confwire \
    && install -d -o 1000 -g 1000 /etc/confwire /var/lib/confwire /run/confwire
USER 1000:1000
ENV CONFWIRE_DATA_DIR=/var/lib/confwire
EXPOSE 7402
ENTRYPOINT ["confwire"]
CMD ["serve", "--config=/etc/confwire", "--probes=0.0.0.0:7402"]
