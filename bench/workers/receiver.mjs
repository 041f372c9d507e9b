// Stands for a collector on another machine: it appends each request to a file, as far as a log
// line gets too, and answers that all is stored. Asked to, it passes the file on to the real one.
import { once } from "node:events";
import { openSync, readSync, writevSync } from "node:fs";
import { createServer } from "node:http";
import { IngestResponseSchema, IngestService, Status } from "@auditline/schema/ingest";
import { create, toBinary } from "@bufbuild/protobuf";
import { BinaryReader } from "@bufbuild/protobuf/wire";

const { collector, file } = JSON.parse(process.argv[2]);
const headers = { "content-type": "application/proto" };
const fd = openSync(file, "w+");
const sizes = [];

/** The tenant of each batch, which is its first field. */
function tenantsOf(body) {
  const tenants = [];
  for (const reader = new BinaryReader(body); reader.pos < reader.len; ) {
    const [field] = reader.tag();
    const value = new BinaryReader(reader.bytes());
    if (field === 1 && value.tag()) tenants.push(value.string());
  }
  return tenants;
}

const server = createServer(async (request, response) => {
  const chunks = await request.toArray();
  sizes.push(writevSync(fd, chunks));
  const results = tenantsOf(Buffer.concat(chunks)).map((tenant) => ({ tenant, status: Status.STORED }));
  response
    .writeHead(200, headers)
    .end(toBinary(IngestResponseSchema, create(IngestResponseSchema, { results })));
});
await once(server.listen(0, "127.0.0.1"), "listening");
process.send({ url: `http://127.0.0.1:${server.address().port}` });

await once(process, "message");
let position = 0;
for (const size of sizes) {
  const body = Buffer.allocUnsafe(size);
  position += readSync(fd, body, 0, size, position);
  const response = await fetch(`${collector.url}/${IngestService.typeName}/Ingest`, {
    method: "POST",
    headers: { ...headers, authorization: `Bearer ${collector.apiKey}` },
    body,
  });
  await response.arrayBuffer();
}
process.send("passed on");
