# Two gateways, two workers, PostgreSQL and a TLS proxy on one machine. See docs/deployment.md.
name: pinchlab

x-member: &member
  # Each of these names is known only on the cluster network, so that is where a node listens for the others.
  PINCHLAB_MEMBERS: member-1,member-2,member-3,member-4
  PINCHLAB_BUS_CERTIFICATE: /run/secrets/node.pem
  PINCHLAB_BUS_KEY: /run/secrets/node.key
  PINCHLAB_BUS_CA: /run/secrets/ca.pem
  PINCHLAB_MONITOR_PORT: "9090"

x-gateway: &gateway
  <<: *member
  PINCHLAB_ROLES: gateway,classroom,analytics
  PINCHLAB_DATABASE: postgresql://pinchlab@database:5432/pinchlab
  PINCHLAB_DATABASE_PASSWORD: ${DATABASE_PASSWORD:?set it in .env}
  PINCHLAB_BEHIND_PROXY: "true"
  # Long enough for the proxy's health check to notice.
  PINCHLAB_DRAIN_SECONDS: "3"

x-worker: &worker
  <<: *member
  PINCHLAB_ROLES: grading,engines

x-node: &node
  image: pinchlab
  pull_policy: never
  restart: unless-stopped
  stop_grace_period: 30s
  mem_limit: 1g
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  secrets: [ca.pem, node.pem, node.key]
  healthcheck:
    # Bash alone, so that the image needs no HTTP client.
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/9090 && printf 'GET /health/serving HTTP/1.0\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200 '
    interval: 5s
    timeout: 3s
    start_period: 90s

services:
  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      SITE: ${SITE:?set it in .env}
    ports: ["80:80", "443:443"]
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    cap_drop: [ALL]
    cap_add: [NET_BIND_SERVICE]
    security_opt: ["no-new-privileges:true"]
    networks: [front]

  gateway-1:
    <<: *node
    environment:
      <<: *gateway
      PINCHLAB_CLUSTER_HOST: member-1
    depends_on:
      database: { condition: service_healthy }
    networks:
      front: {}
      storage: {}
      cluster: { aliases: [member-1] }

  gateway-2:
    <<: *node
    environment:
      <<: *gateway
      PINCHLAB_CLUSTER_HOST: member-2
    depends_on:
      database: { condition: service_healthy }
    networks:
      front: {}
      storage: {}
      cluster: { aliases: [member-2] }

  worker-1:
    <<: *node
    environment:
      <<: *worker
      PINCHLAB_CLUSTER_HOST: member-3
    networks:
      cluster: { aliases: [member-3] }

  worker-2:
    <<: *node
    environment:
      <<: *worker
      PINCHLAB_CLUSTER_HOST: member-4
    networks:
      cluster: { aliases: [member-4] }

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: pinchlab
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    shm_size: 256m
    healthcheck:
      # Over TCP, which stays shut while the image sets a new database up.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, pinchlab]
      interval: 2s
      start_period: 60s
    networks: [storage]

networks:
  front: {}
  cluster: { internal: true }
  storage: { internal: true }

volumes:
  certificates: {}
  database: {}

secrets:
  ca.pem: { file: ./bus/ca.pem }
  node.pem: { file: ./bus/node.pem }
  node.key: { file: ./bus/node.key }
