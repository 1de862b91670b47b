export type Values = readonly number[];
export type Levels = Readonly<Record<string, number>>;
export type Span = readonly [start: number, end: number];

export interface Fault { path: string; message: string }

export interface Receipt {
  sequence: number;
  items: { id: string | null; status: "accepted" | "duplicate" | "stale" | "rejected" }[];
  errors: Fault[];
}

export interface Status {
  version: number;
  sequence: number;
  received: number;
  errors?: { source: "planning" | "storage" | "broker"; message: string }[];
}

export interface Rmp { kind: "rmp"; weights?: Levels; profiles: Levels[]; order?: number[] }
export interface ReferencePoint { kind: "reference-point"; aspiration: Levels; reservation?: Levels; weights?: Levels }
export type Preference =
  | Rmp
  | ReferencePoint
  | { kind: "balanced" }
  | { kind: "weights"; weights?: Levels }
  | { kind: "lexicographic"; order: string[] };

export interface Solution { rank: number; values: Values; why: string; category?: number }

export interface Summary {
  plant: string;
  version: number;
  sequence: number;
  inForce: number;
  picked: boolean;
  preference: Preference;
  objectives: string[];
  units: (string | null)[];
  proven: boolean;
  front: Values[];
  solutions: Solution[];
  unscheduled: { order: string; reason: string }[];
  notes?: string[];
}

export interface Operation {
  order: string;
  step: string;
  start: number;
  end: number;
  changeover?: Span;
  state?: "running" | "frozen" | "pinned";
}

export interface Machine { id: string; closed: Span[]; down: Span[]; operations: Operation[] }
export interface Order { id: string; product?: string; quantity: number; due?: number; completion: number }

export interface Timeline {
  version: number;
  rank: number;
  now: string;
  plainTimes: boolean;
  start: number;
  end: number;
  products: string[];
  offsets: { from: number; minutes: number }[];
  machines: Machine[];
  orders: Order[];
}

export interface Hold { cause: string; minutes: number; step?: string; machine?: string; crew?: string; order?: string }
export interface Outcome { order: string; why?: string; chain?: Hold[] }

export interface Place { machine: string; start: number; end: number }
export interface Finish { completion: number; lateness?: number }

export interface Changes {
  from: number;
  operations: { order: string; step: string; change: "machine" | "sequence" | "time"; before: Place; after: Place }[];
  orders: { order: string; before: Finish; after: Finish }[];
}

export interface Plant { products?: { id: string }[] }
export interface PromiseDate { order: string; completion?: string; reason?: string }

export interface SheetOrder {
  id: string;
  product?: string;
  routing?: unknown[];
  quantity?: number;
  release?: string;
  due?: string;
  priority?: number;
  cancelled?: boolean;
}

export interface SheetPreview {
  count: number;
  known: number;
  orders: { row: number; known: boolean; order: SheetOrder }[];
  columns: { letter: string; header: string; field?: string }[];
  sheets: string[];
  notes: string[];
  warnings: string[];
  errors: Fault[];
}

export interface Question { first: number; second: number }
export interface Choice { id: number; kind: "pick" | "answer" | "tie"; chosen: Values; others: Values[] }

export interface Learned {
  choices: number;
  model?: { preference: Rmp; description: string[]; confidence: number; best: Values; contradictions: Choice[] };
}
