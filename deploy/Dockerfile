# Built from the release archive: docker build -f deploy/Dockerfile -t signfleet release/target
ARG BASE=debian:13-slim

FROM ${BASE} AS release
COPY signfleet-*.tar.gz /archive/
RUN set -- /archive/*; \
    [ $# = 1 ] || { echo "There must be one release archive, not $#. Delete the older ones." >&2; exit 1; }; \
    mkdir /opt/signfleet && tar -xzf "$1" -C /opt/signfleet --strip-components=1

FROM ${BASE}
# curl is for the health check. Nothing here needs to change its user, so no program may.
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends default-jre-headless curl \
 && apt-get clean && rm -rf /var/lib/apt/lists/* \
 && groupadd --gid 10001 signfleet \
 && useradd --uid 10001 --gid 10001 --home-dir /var/lib/signfleet --shell /usr/sbin/nologin signfleet \
 && install -d -o 10001 -g 10001 -m 700 /var/lib/signfleet \
 && find /usr -type f -perm /6000 -exec chmod ug-s {} +
COPY --from=release /opt/signfleet /opt/signfleet

LABEL org.opencontainers.image.title="Signfleet" \
      org.opencontainers.image.description="An open fleet manager for LED signs." \
      org.opencontainers.image.licenses="Apache-2.0"
ENV PATH=/opt/signfleet/bin:$PATH \
    LANG=C.UTF-8 \
    JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError" \
    SIGNFLEET_DATA_DIR=/var/lib/signfleet \
    SIGNFLEET_HTTP_HOST=0.0.0.0 \
    SIGNFLEET_HTTP_PORT=8080

# A number, as Kubernetes cannot tell from a name that it is not root's. There is no VOLUME: with a read-only root, a
# container that lacks its database's address then stops, rather than starting an empty database that is lost with it.
USER 10001:10001
WORKDIR /opt/signfleet
EXPOSE 8080
# Any certificate is for the public name, so it cannot be verified on this address.
HEALTHCHECK --interval=15s --timeout=5s --start-period=120s \
  CMD curl --fail --silent --show-error --insecure --noproxy '*' --output /dev/null \
      "http${SIGNFLEET_TLS_CERTIFICATE:+s}://127.0.0.1:$SIGNFLEET_HTTP_PORT/q/health/ready"
ENTRYPOINT ["signfleet"]
CMD ["serve"]
