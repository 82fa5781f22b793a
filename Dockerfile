# The full image has the compiler that SQLite needs when there is no prebuilt binary for the platform.
FROM node:22-bookworm AS build
WORKDIR /build
COPY package.json package-lock.json ./
# `prepare` builds the sources, which come in a later layer so that this one stays cached.
RUN npm pkg delete scripts.prepare && npm ci --include=dev
COPY . .
# Packing builds, and picks the same files that an install from npm would have.
RUN npm pack --silent && tar -xzf ccfsim-*.tgz
# ssh2 ships its tests, and private keys with them.
RUN npm prune --omit=dev --ignore-scripts && rm -rf node_modules/ssh2/test && mv node_modules package/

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
