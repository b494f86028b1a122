// Writes the ROS 2 bags of RosBagTest, to be gzipped, with npm's @mcap/core, @foxglove/wasm-zstd,
// @foxglove/rosmsg-msgs-common and @foxglove/rosmsg2-serialization, and with Python's sqlite3 and
// roslz4. The drive is that of write_ros1.py.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { McapWriter, TempBuffer } = require("@mcap/core");
const { ros2humble } = require("@foxglove/rosmsg-msgs-common");
const { MessageWriter } = require("@foxglove/rosmsg2-serialization");
const zstd = require("@foxglove/wasm-zstd");

const START = 1715680800;
const header = (tenth) => ({
  stamp: { sec: START + Math.floor(tenth / 10), nsec: (tenth % 10) * 1e8, nanosec: (tenth % 10) * 1e8 },
  frame_id: "base_link",
});
const TOPICS = [
  ["/gps/fix", "sensor_msgs/NavSatFix", 10, (tenth) => ({
    status: { status: tenth === 100 ? -1 : 2, service: 1 },
    latitude: 48.5 + (100 * Math.sin(0.012 * tenth)) / 111200,
    longitude: 9.2 + (100 * (Math.cos(0.012 * tenth) - 1)) / 73900,
    altitude: 447.9,
    position_covariance: [0.0004, 0, 0, 0, 0.0004, 0, 0, 0, 1],
    position_covariance_type: 2,
  })],
  ["/imu", "sensor_msgs/Imu", 5, () => ({ angular_velocity: { z: -0.12 }, linear_acceleration: { z: -9.81 } })],
  ["/odom", "nav_msgs/Odometry", 5, () => ({ child_frame_id: "axle", twist: { twist: { linear: { x: 12 } } } })],
];

const messages = TOPICS.flatMap(([, type, step, make], id) => {
  const writer = new MessageWriter([ros2humble[type], ...Object.values(ros2humble).filter((d) => d.name !== type)]);
  return Array.from({ length: 300 / step }, (_, i) => ({
    id,
    time: BigInt(START) * 10n ** 9n + BigInt(i * step * 1e8 + 15e7),
    data: writer.writeMessage({ header: header(i * step), ...make(i * step) }),
  }));
}).sort((a, b) => Number(a.time - b.time));

const python = (code, input) => execFileSync("/usr/bin/python3", ["-c", code], { input });

async function mcap(name, options) {
  const buffer = new TempBuffer();
  const writer = new McapWriter({ writable: buffer, chunkSize: 20000, ...options });
  await writer.start({ profile: "ros2", library: "" });
  const channels = [];
  for (const [topic, type] of TOPICS) {
    const schemaId = await writer.registerSchema({ name: type.replace("/", "/msg/"), encoding: "ros2msg", data: new Uint8Array() });
    channels.push(await writer.registerChannel({ schemaId, topic, messageEncoding: "cdr", metadata: new Map() }));
  }
  for (const { id, time, data } of messages) {
    await writer.addMessage({ channelId: channels[id], sequence: 0, logTime: time, publishTime: time, data });
  }
  await writer.end();
  fs.writeFileSync(name, buffer.get());
}

function sqlite(name, part, pack) {
  const topics = TOPICS.map(([topic, type], id) => `(${id}, '${topic}', '${type.replace("/", "/msg/")}', 'cdr')`);
  const rows = part.map((m) => `(${m.id}, ${m.time}, x'${Buffer.from(pack(m.data)).toString("hex")}')`);
  python(`import sqlite3, sys; sqlite3.connect("${name}").executescript(sys.stdin.read())`, `
    CREATE TABLE topics(id INTEGER PRIMARY KEY, name TEXT, type TEXT, serialization_format TEXT);
    CREATE TABLE messages(id INTEGER PRIMARY KEY, topic_id INTEGER, timestamp INTEGER, data BLOB);
    INSERT INTO topics VALUES ${topics};
    INSERT INTO messages(topic_id, timestamp, data) VALUES ${rows};`);
}

zstd.isLoaded.then(async () => {
  const lz4 = (data) => python("import roslz4, sys; sys.stdout.buffer.write(roslz4.compress(sys.stdin.buffer.read()))", data);
  await mcap("plain.mcap", {});
  await mcap("loose.mcap", { useChunks: false });
  await mcap("zstd.mcap", { compressChunk: (data) => ({ compression: "zstd", compressedData: zstd.compress(data, 3) }) });
  await mcap("lz4.mcap", { compressChunk: (data) => ({ compression: "lz4", compressedData: lz4(data) }) });
  sqlite("plain.db3", messages, (data) => data);
  sqlite("first-half.db3", messages.slice(0, 75), (data) => zstd.compress(data, 3));
  sqlite("second-half.db3", messages.slice(75), (data) => data);
});
