import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

/** A way to the server, on loopback, that a test can cut. */
export async function relayTo(address: string) {
  const sockets = new Set<Socket>();
  let open = true;
  const relay = createServer((browser) => {
    if (!open) return void browser.destroy();
    const server = connect(Number(new URL(address).port), "127.0.0.1");
    for (const socket of [browser, server]) sockets.add(socket.on("error", () => socket.destroy()));
    browser.pipe(server).pipe(browser);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  relay.unref();
  return {
    address: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`,
    cut() {
      open = false;
      sockets.forEach((socket) => socket.destroy());
    },
    mend() {
      open = true;
    },
  };
}
