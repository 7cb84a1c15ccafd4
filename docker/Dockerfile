# Build from the repository's root: docker build -f docker/Dockerfile -t mleb .
FROM node:22-slim AS build
WORKDIR /src
COPY . .
RUN node scripts/setup.mjs && npm pack --ignore-scripts
# The optional dependencies are native code, which the next stage's C library could not load.
RUN npm install --prefix /opt/mleb --omit=optional --ignore-scripts --no-audit --no-fund ./mleb-*.tgz

FROM node:22-alpine
COPY --from=build /opt/mleb/node_modules /opt/mleb/node_modules
ENV PATH=/opt/mleb/node_modules/.bin:$PATH
# A new volume on /data takes this owner.
RUN mkdir /data && chown node:node /data
USER node
WORKDIR /data
ENTRYPOINT ["mleb"]
CMD ["worker"]
