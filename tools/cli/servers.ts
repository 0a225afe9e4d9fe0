import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { addressedFiles, DEVELOPMENT_PORT, localAddress } from "./address";

export const DEMO_PORT = 3001;

export interface Serving {
  readonly address: string;
  close(): void;
}

export interface CertificateFiles {
  readonly cert: string;
  readonly key: string;
}

type Server = http.Server | https.Server;

/** On the loopback interface alone. Gives the port, which the system picks for 0. */
async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "EADDRINUSE") throw cause;
    throw new Error(`Port ${port} is in use. Stop the program that holds it, or choose another with --port.`, {
      cause,
    });
  }
  return (server.address() as AddressInfo).port;
}

function serving(server: Server, address: string): Serving {
  return { address, close: () => server.close().closeAllConnections() };
}

function pathOf(request: http.IncomingMessage): string {
  return (request.url ?? "/").split("?")[0];
}

function filesOf(dist: string): http.RequestListener {
  const files = sirv(dist, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      // Office wants ribbon icons that it may cache.
      if (path.endsWith(".png")) response.setHeader("Cache-Control", "max-age=3600");
    },
  });
  return (request, response) => {
    if (["/", "/demo"].includes(pathOf(request))) response.writeHead(302, { Location: "/demo/" }).end();
    else files(request, response);
  };
}

/** The browser spreadsheet. Without a port it takes the usual one, or any that is free. */
export async function serveDemo(dist: string, port?: number): Promise<Serving> {
  const server = http.createServer(filesOf(dist));
  const taken = await (port === undefined
    ? listen(server, DEMO_PORT).catch(() => listen(server, 0))
    : listen(server, port));
  return serving(server, `http://localhost:${taken}/demo/`);
}

async function certificateOf(files: CertificateFiles | undefined): Promise<https.ServerOptions> {
  if (files) return { cert: readFileSync(files.cert), key: readFileSync(files.key) };
  console.log("Excel needs a trusted certificate for localhost. The system may ask you to allow it.");
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return getHttpsServerOptions();
}

/** The add-in over HTTPS. Without `certificate`, Microsoft's tool makes one and has the system trust it. */
export async function serveAddin(
  dist: string,
  port = DEVELOPMENT_PORT,
  certificate?: CertificateFiles,
): Promise<Serving> {
  const server = https.createServer(await certificateOf(certificate));
  const address = localAddress(await listen(server, port));
  const files = filesOf(dist);
  const addressed = addressedFiles(dist, address);
  server.on("request", (request, response) => {
    // Excel on the web reads the metadata from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    const name = pathOf(request).slice(1);
    if (!addressed.has(name)) return files(request, response);
    const type = `application/${name.endsWith(".xml") ? "xml" : "json"}; charset=utf-8`;
    response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(addressed.get(name));
  });
  return serving(server, address);
}
