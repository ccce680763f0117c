// Serves dist/ to the room's network. It listens on that address alone, so the lecturer opens the same
// address as the students, and every link and QR code that the page makes leads there.
import { networkInterfaces } from "node:os";
import { renderUnicodeCompact } from "uqr";
import { preview } from "vite";
import { roomAddresses } from "./room-address";
import { fail } from "./shell.mjs";

const addresses = roomAddresses(networkInterfaces());
const host =
  process.argv.at(2) ??
  addresses.at(0) ??
  fail("This computer is on no network. Join the room's, then try again.");
const port = Number(process.env.PORT ?? 8080);
const url = `http://${host}:${port}/`;

await preview({ preview: { host, port }, logLevel: "error" }).catch((error: Error) =>
  fail(`The lab cannot be served at ${url}. ${error.message}`),
);
console.log(`\n${renderUnicodeCompact(url)}\n\nOpen ${url} here and on the phones. Ctrl+C stops it.`);
for (const other of addresses.filter((address) => address !== host))
  console.log(`If the phones are on another network of this computer: npm run serve -- ${other}`);
