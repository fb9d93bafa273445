# Untried: no Docker engine has built this. It packs and installs Coffer as `npm run test:install` does.
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm pack --silent --pack-destination /tmp \
 && npm install --global --ignore-scripts --prefix /opt/coffer /tmp/coffer-*.tgz

FROM node:20-bookworm-slim
COPY --from=build /opt/coffer /opt/coffer
RUN install -d -o node -g node -m 700 /data
ENV PATH=/opt/coffer/bin:$PATH COFFER_HOST=0.0.0.0 COFFER_DATA_DIR=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/api/health/ready`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["coffer"]
CMD ["start"]
