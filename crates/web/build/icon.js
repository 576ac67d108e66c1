// The site's icon as a PNG of any size: a tile with the four signs.
import { deflateSync, gzipSync } from "node:zlib";

export const BOARD = [0x1d, 0x36, 0x34];
const WOOD = [0xf4, 0xc8, 0x73];

/** Lengths are parts of the icon's side, from its centre. A phone may crop all beyond 0.4. */
const TILE = { half: 0.3, corner: 0.08 };
const SIGN = { offset: 0.135, arm: 0.07, stroke: 0.019 };

/** @typedef {(x: number, y: number) => number} Shape How far a point is outside it. */

/** @type {Shape} */
const minus = (x, y) => Math.hypot(Math.max(0, Math.abs(x) - SIGN.arm), y) - SIGN.stroke;
/** @type {Shape} */
const plus = (x, y) => Math.min(minus(x, y), minus(y, x));
/** @type {Shape} */
const times = (x, y) => plus((x + y) * Math.SQRT1_2, (x - y) * Math.SQRT1_2);
/** @type {Shape} */
const over = (x, y) => Math.min(minus(x, y), Math.hypot(x, Math.abs(y) - 0.06) - 0.023);

/** @type {Shape} */
function wood(x, y) {
  const [across, down] = [x, y].map((at) => Math.max(0, Math.abs(at) - TILE.half + TILE.corner));
  const sign = [plus, minus, times, over][Number(x > 0) + 2 * Number(y > 0)];
  const toSign = sign(Math.abs(x) - SIGN.offset, Math.abs(y) - SIGN.offset);
  return Math.max(Math.hypot(across, down) - TILE.corner, -toSign);
}

/** @type {(number: number) => Buffer} */
function word(number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(number);
  return bytes;
}

/** @type {(kind: string, data: Buffer) => Buffer} */
function chunk(kind, data) {
  const body = Buffer.concat([Buffer.from(kind), data]);
  // A gzip file has the same checksum, eight bytes from its end.
  const checksum = gzipSync(body).subarray(-8).readUInt32LE();
  return Buffer.concat([word(data.length), body, word(checksum)]);
}

/** @type {(size: number) => Buffer} */
export function icon(size) {
  const places = Array.from({ length: size }, (_, at) => (at + 0.5) / size - 0.5);
  /** @type {(x: number, y: number) => number[]} */
  const colour = (x, y) => {
    const cover = Math.min(1, Math.max(0, 0.5 - wood(x, y) * size));
    return BOARD.map((part, at) => Math.round(part + cover * (WOOD[at] - part)));
  };
  const unfiltered = 0;
  const rows = places.flatMap((y) => [unfiltered, ...places.flatMap((x) => colour(x, y))]);
  const eightBitColour = Buffer.from([8, 2, 0, 0, 0]);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([word(size), word(size), eightBitColour])),
    chunk("IDAT", deflateSync(Buffer.from(rows))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
