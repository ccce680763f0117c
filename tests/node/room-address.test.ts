import assert from "node:assert/strict";
import { test } from "node:test";
import { roomAddresses } from "../../scripts/room-address";

test("the room's address is that of a real adapter, and never loopback or link-local", () => {
  const v4 = (address: string, internal = false) => ({ address, family: "IPv4" as const, internal });
  const interfaces = {
    lo: [v4("127.0.0.1", true)],
    docker0: [v4("198.51.100.1")],
    "vEthernet (WSL)": [v4("198.51.100.2")],
    eth0: [v4("169.254.3.4")],
    "Wi-Fi": [{ address: "2001:db8::1", family: "IPv6" as const, internal: false }, v4("192.0.2.7")],
  };
  assert.deepEqual(roomAddresses(interfaces), ["192.0.2.7", "198.51.100.1", "198.51.100.2"]);
  assert.deepEqual(roomAddresses({ lo: interfaces.lo }), []);
});
