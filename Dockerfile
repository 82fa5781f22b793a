FROM node:22-bookworm-slim AS build
WORKDIR /build
COPY package.json package-lock.json ./
# No package needs its install script. Ours builds the sources, which come in a later layer so that this one stays cached.
RUN npm ci --include=dev --ignore-scripts
COPY . .
# Packing builds, and picks the same files that an install from npm would have.
RUN npm pack --silent && tar -xzf ccfsim-*.tgz
# This Node has SQLite built in, so the optional packages can go. ssh2 ships its tests, and private keys with them.
RUN npm prune --omit=dev --omit=optional --ignore-scripts && rm -rf node_modules/ssh2/test && mv node_modules package/

FROM node:22-bookworm-slim
COPY --from=build /build/package /opt/ccfsim
RUN ln -s /opt/ccfsim/dist/cli/main.js /usr/local/bin/ccfsim && mkdir /data && chown 1000:1000 /data
# The image's `node` user, by number so that an orchestrator can tell that it is not root.
USER 1000:1000
# Host keys are made at the first start and kept in the volume. Off loopback the API needs a token: set CCFSIM_TOKEN.
ENV CCFSIM_HOST=0.0.0.0 CCFSIM_DATA=/data/state CCFSIM_CERTS=/data/certs
WORKDIR /data
VOLUME /data
EXPOSE 2222 6262 8080
HEALTHCHECK --interval=5s --timeout=10s --start-period=30s CMD ["ccfsim", "health"]
ENTRYPOINT ["ccfsim"]
CMD ["serve"]
