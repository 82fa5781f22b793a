# docker compose run --rm --build tests
services:
  dtc:
    # A checkout of ccfsim, or its git URL.
    build: ../..
    image: ccfsim
    environment:
      CCFSIM_NOW: "2026-03-10T10:30"
      CCFSIM_TOKEN: change-me
    ports: ["127.0.0.1:2222:2222", "127.0.0.1:6262:6262", "127.0.0.1:8080:8080"]
    volumes: ["dtc:/data"]

  # Stands in for your own system, which finds the host under the name `dtc`.
  tests:
    build: ../..
    depends_on:
      dtc: { condition: service_healthy }
    environment:
      CCFSIM_HOST: dtc
      CCFSIM_SIGNON: "2001"
      CCFSIM_PASSWORD: ALDER1
    command: [get, ELPA, --format, csv]

volumes:
  dtc:
