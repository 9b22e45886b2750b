# Signfleet and PostgreSQL on one machine. Settings go in a file .env beside this one: see docs/deploying.md.
name: signfleet

services:
  signfleet:
    image: signfleet
    build:
      context: ../release/target
      dockerfile: ../../deploy/Dockerfile
    # The image is built here. One of the same name in a registry would be somebody else's.
    pull_policy: build
    env_file: .env
    environment:
      SIGNFLEET_DB_URL: postgresql://signfleet:${POSTGRES_PASSWORD:?set it in deploy/.env, with letters and digits only}@database:5432/signfleet
      SIGNFLEET_NODE_NAME: signfleet
    ports:
      - "${PUBLISH_HTTP:-127.0.0.1:8080}:8080"
    networks: [default, database]
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped
    stop_grace_period: 30s
    mem_limit: 1g
    read_only: true
    # Not a tmpfs: libraries unpack native code there, and a backup may be larger than the memory.
    volumes: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    ulimits:
      nofile: 65536

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: signfleet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env, with letters and digits only}
    volumes:
      - database:/var/lib/postgresql/data
    networks: [database]
    healthcheck:
      # Over TCP, as the server that first sets up the data answers on its Unix socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=signfleet]
      interval: 5s
      start_period: 60s
    restart: unless-stopped
    stop_grace_period: 60s
    shm_size: 256m
    security_opt: ["no-new-privileges:true"]

networks:
  database:
    internal: true

volumes:
  database:
