/** A kind of element. Every contender builds and reads its elements with these same two functions. */
export interface Cargo {
  make(id: number): unknown;
  /** The id that an element was made from, or -1 if it is visibly damaged. */
  read(element: unknown): number;
  /** The most elements in one pass: few enough that an unbounded queue can hold them all. */
  limit: number;
}

const MASK = 2 ** 30 - 1;

/** Spreads consecutive ids over 30 bits, one to one, so that a heap does not get its input sorted. */
export function scramble(id: number): number {
  return Math.imul(id, 0x9e3779b1) & MASK;
}

const integers: Cargo = {
  make: scramble,
  read: (element) => Math.imul(element as number, 0x0e8b2f51) & MASK,
  limit: 2_000_000,
};

const LINE = "12:00:00.000 INFO GET /api/orders 200 OK in 3 ms id=";
const EIGHT_DIGITS = 10_000_000;

const strings: Cargo = {
  make: (id) => LINE + (EIGHT_DIGITS + id),
  read(element) {
    const line = element as string;
    let id = 0;
    for (let i = LINE.length; i < line.length; i++) id = id * 10 + line.charCodeAt(i) - 48;
    return id - EIGHT_DIGITS;
  },
  limit: 500_000,
};

interface Resize {
  id: number;
  kind: string;
  path: string;
  w: number;
  h: number;
  tags: string[];
}

const objects: Cargo = {
  make: (id): Resize => ({ id, kind: "resize", path: "/img/" + id + ".png", w: 640, h: 480, tags: ["a", "b"] }),
  read(element) {
    const { id, kind, path, w, h, tags } = element as Resize;
    return kind.length === 6 && path.length > 9 && w === 640 && h === 480 && tags.length === 2 ? id : -1;
  },
  limit: 500_000,
};

function stamp(array: Uint8Array, id: number): Uint8Array {
  array[0] = id;
  array[1] = id >> 8;
  array[array.length - 1] = id >> 16;
  return array;
}

function bytes(length: number): Cargo {
  return {
    make: (id) => stamp(new Uint8Array(length), id),
    read(element) {
      const array = element as Uint8Array;
      return array.length === length ? array[0] | (array[1] << 8) | (array[length - 1] << 16) : -1;
    },
    limit: Math.min(500_000, 2 ** 27 / length),
  };
}

export const FRAME_BYTES = 65_536;

/** One array that is filled again for each element, as a camera's is. Only a sender that copies at once can use it. */
function frames(): Cargo {
  const frame = new Uint8Array(FRAME_BYTES).fill(7);
  return { ...bytes(FRAME_BYTES), make: (id) => stamp(frame, id) };
}

function readAny(element: unknown): number {
  if (typeof element === "number") return integers.read(element);
  if (typeof element === "string") return strings.read(element);
  return Array.isArray(element) ? element[0] : (element as { id: number }).id;
}

const shapes: Cargo["make"][] = [
  integers.make,
  strings.make,
  objects.make,
  (id) => [id, id / 7, "point"],
  (id) => ({ id, user: { name: "Zoë", admin: false }, score: id / 3 }),
  (id) => ({ type: "tick", at: new Date(id), id }),
];

const objectShapes: Cargo["make"][] = [
  objects.make,
  (id) => ({ type: "tick", id, at: id / 8, ok: true }),
  (id) => ({ user: { age: 30, name: "ann" }, id }),
  (id) => ({ id, y: -id, z: 3, layer: null }),
];

export const cargoes = {
  integers,
  strings,
  objects,
  "64B": bytes(64),
  "1KiB": bytes(1024),
  "64KiB": bytes(65_536),
  frames: frames(),
  shapes: { make: (id) => objectShapes[id % objectShapes.length](id), read: readAny, limit: 500_000 },
  mixed: { make: (id) => shapes[id % shapes.length](id), read: readAny, limit: 500_000 },
  // Cheap enough to send by the ten million, and still a load on the allocator.
  "mostly integers": { make: (id) => (id % 10 ? scramble(id) : strings.make(id)), read: readAny, limit: 500_000 },
} satisfies Record<string, Cargo>;

export type CargoName = keyof typeof cargoes;
