# From the repository's root: docker build --file deploy/Dockerfile --tag pinchlab .
FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local/bin/node /usr/local/bin/node
COPY --from=node /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /src
COPY . .
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true --projects services/app --also-make package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --home-dir /var/lib/pinchlab --shell /usr/sbin/nologin pinchlab \
    && install --directory --owner pinchlab --group pinchlab --mode 0700 /var/lib/pinchlab
COPY --from=build /src/services/app/target/pinchlab.jar /opt/pinchlab/pinchlab.jar
# By number, so that Kubernetes can tell that it is not root.
USER 10001:10001
# Without a database's URL, the data folder is made here.
WORKDIR /var/lib/pinchlab
ENV LANG=C.UTF-8
ENV PINCHLAB_HOST=0.0.0.0
EXPOSE 8080
# In a small container the JVM would choose the serial collector, and a quarter of the memory.
ENTRYPOINT ["java", "-XX:+UseG1GC", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/pinchlab/pinchlab.jar"]
CMD ["serve"]
