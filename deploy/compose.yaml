# Untried: no Docker engine has run this. Put the settings in deploy/.env, starting with POSTGRES_PASSWORD.
name: coffer

services:
  coffer:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    init: true
    restart: unless-stopped
    # Requests under way get 20 seconds.
    stop_grace_period: 45s
    env_file: .env
    environment:
      DATABASE_URL: postgres://coffer:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD, of letters and digits, in deploy/.env}@postgres:5432/coffer
    ports:
      - "127.0.0.1:3000:3000"
    volumes:
      - data:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: coffer
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, since the image's first start runs a passing server on the socket alone.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=coffer"]
      interval: 2s
      retries: 30

volumes:
  data:
  postgres:
