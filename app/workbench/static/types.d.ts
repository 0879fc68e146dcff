// The page's state, and what the server tells it. Lengths are in mm.

type Path = (string | number)[];
type Point = [number, number];

/** A file's tables, with each value as the text of its field. */
// biome-ignore lint/suspicious/noExplicitAny: its shape is that of the user's file
type Contents = Record<string, any>;

/** One edit of a key: see editing.py. With nothing but a `path`, it removes the key. */
interface Change {
  path: Path;
  typed?: string;
  text?: string;
  shift?: number;
  append?: Contents;
  table?: Contents;
  /** Of what is typed in a field: the text as it was before the typing began. */
  base?: string;
}

/** A text, and the edits from the form or the drawing that the server has yet to write into it. */
interface Version {
  text: string;
  changes: Change[];
}

/** The beam that is being edited. `opened` is the text that it began as. */
interface Beam extends Version {
  id: string;
  file: string;
  opened: string;
  /** The file that it came from or was saved in, with its text as the user last `seen` it, and as it is `now`. */
  disk: { file: string; seen: string; now: string | null } | null;
}

/** An unsaved beam, as it is stored. */
interface Draft extends Beam {
  changed: number;
}

interface Field {
  key: string;
  label: string;
  help: string;
  required: boolean;
  kind: "value" | "text" | "choice" | "truth" | "table" | "tables";
  unit?: string;
  is_list?: boolean;
  default?: string;
  options?: string[];
  fields?: Field[];
  start?: Contents;
  // keys.toml explains the rest
  usual?: boolean;
  when?: Record<string, string[]>;
  fill?: string[];
  choices?: Record<string, string>;
  control?: string;
  unit_by?: Record<string, string>;
  add?: string;
  partner?: string | null;
  group?: string;
}

interface Plates {
  depth: number;
  flange_width: number;
  flange_thickness: number;
  web_thickness: number;
  root_radius: number;
}

interface Setup {
  schema: Field[];
  lists: { sections: (Plates & { name: string })[]; steel: string[]; concrete: string[] };
  safety_formats: Record<string, string>;
  fields: Record<string, string>;
  levels: string[];
  first: [string, string];
  is_first_chosen: boolean;
  is_lasting: boolean;
}

/** Something in the drawing. `moves` are the keys that a drag shifts. */
interface Item {
  name: string;
  x: number;
  moves: Path[];
}

interface OpeningRow extends Item {
  entry: number;
  index: number;
  height: number;
  size: string;
  is_late: boolean;
  holes: { number: number; x: number; y: number; outline: Point[]; flats: Point[][]; ring: boolean }[];
}

interface Load extends Item {
  kind: string;
  labels: string[];
  end: number;
  foot: number;
  sign: number;
}

interface Sketch {
  ends: Point;
  depth: number;
  height: number;
  length_unit: [string, number];
  polygons: [string, Point[]][];
  openings: OpeningRow[];
  loads: Load[];
  supports: { x: number; y: number; fixed: boolean; hung: boolean; label: string }[];
  braces: (Item & { levels: number[] })[];
  section: { top: Plates; bottom: Plates };
}

interface Diagram {
  name: string;
  points: Point[];
  greatest: string;
}

interface Answer {
  passed: boolean | null;
  word: string;
  utilisation: number | null;
  verdict: string[];
  authority: string;
  caveats: string[];
  failure?: string[];
  warnings: string[];
  sections: { title: string; blocks: (string | Record<string, string>[])[] }[];
}

interface CodeCheck {
  id: string;
  title: string;
  utilisation: number | null;
  check: string;
  combination: string | null;
  limits: string[];
  basis: string | null;
}

/** What the server makes of a text: see preview.py. */
interface Preview {
  text: string;
  file: string;
  problems: [string, string][];
  contents?: Contents;
  unknown_keys?: Path[];
  data_files?: string[];
  data?: string;
  name?: string;
  identity?: string;
  code?: string;
  sketch?: Sketch;
  diagrams?: Diagram[];
  zones?: Record<number, string>;
  combination?: string | null;
  answer?: Answer;
  rule_sets?: CodeCheck[];
}

interface JobInBrief {
  id: number;
  kind: "run" | "modes" | "study" | "map";
  number: number;
  status: "starting" | "running" | "done" | "cancelled" | "failed";
  pinned?: boolean;
  name: string;
  beam_file: string;
  model: string;
  identity: string;
  zone?: string;
  of_run?: number;
  error?: string;
}

interface MapPoint {
  x: number;
  height: number;
  state: "pass" | "fail" | "unverified" | "misfit";
  utilisation: number | null;
  governs: string | null;
}

interface StudyCase {
  x: number;
  fe?: number;
  mechanism?: string;
  note?: string;
  rules?: Record<string, [number | null, boolean]>;
}

/** A job with all its figures. Which of them it has depends on its kind, and on how far it has got. */
interface Job extends JobInBrief {
  started: number;
  text: string;
  contents: Contents;
  data_files: string[];
  axes: string[];
  // A run
  command: string;
  steps: Point[];
  provisional: string[];
  levels: Record<string, number>;
  answer?: Answer;
  load_factor?: number | null;
  mechanism?: string | null;
  curve?: { x: number[]; y: number[]; stop: number };
  marks?: Record<string, number>;
  cut: { ends: Point; x: number };
  length_unit: [string, number];
  has_slab?: boolean;
  test_curves?: { axes: string[]; curves: Record<string, number[][]> }[];
  // A study
  cases: StudyCase[];
  values: number[];
  file: string;
  // A map
  progress?: [number, number];
  points?: MapPoint[];
  warnings?: string[];
}

interface Packed {
  units: number[];
  data: string;
}

interface Scale {
  title: string;
  levels: number[];
  colours: string[];
}

interface Viewpoint {
  eye: number[];
  centre: number[];
  width: number;
  height: number;
}

/** One step or one mode of a model: see `frame_data` in web_page.py. */
interface Frame {
  points: Packed[];
  layers: { faces: number[]; edges: number[]; source: number[]; values: Packed; scale: Scale }[];
  bodies: Packed[];
  body_faces: { colour: string; faces: number[] }[];
  marks: { colour: string; segments: number[][][] }[];
  views: Record<string, Viewpoint>;
  depth: number;
  caption: string;
  note: string;
}

/** The user's choices that are no part of the beam. They outlive a reload. */
interface Choices {
  model: string;
  follows: boolean;
  side: "form" | "text";
  tab: string;
  /** A run that was chosen from the list, in place of the one for the present beam. */
  run: number | null;
  field: string;
  level: string;
}

interface State {
  setup: Setup | null;
  link: "up" | "down" | "restarted";
  notice: string | null;
  beam: Beam | null;
  past: Version[];
  future: Version[];
  /** The edits that follow one another in one `place`. They are undone as one. `text` is what they began from. */
  burst: { place: string; text: string | null } | null;
  /** The field that has the keyboard, with exactly what has been typed in it. */
  typing: { id: string; text: string; unit: string } | null;
  /** The key that the form last changed. */
  lastKey: string | null;
  /** The latest preview of this beam. Its text may have been edited since. */
  preview: Preview | null;
  /** The latest preview of this beam that had a drawing. */
  drawn: Preview | null;
  /** Whether a data file has changed since that preview. */
  isDataNewer: boolean;
  jobs: JobInBrief[];
  details: Record<number, Job>;
  drafts: { id: string; file: string; changed: number }[];
  beams: Record<string, string[]>;
  choices: Choices;
}

declare const Plotly: {
  react(node: HTMLElement, traces: object[], layout: object, settings: object): Promise<void>;
  purge(node: HTMLElement): void;
};
