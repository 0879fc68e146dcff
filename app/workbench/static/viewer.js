// A frame of the model in three dimensions, drawn by three.js. It can be turned, moved, zoomed and probed.

import {
  AmbientLight,
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  DirectionalLight,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  NearestFilter,
  OrbitControls,
  OrthographicCamera,
  Raycaster,
  Scene,
  SRGBColorSpace,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "./libraries.js";

const DISTANCE = 2e5; // mm from the eye to the centre of the view, which is beyond any beam however it is magnified
const TEXELS = 1024; // along a colour scale
const MARGIN = 1.12; // of the view, about what it is fitted to
const TURN = Math.PI / 12; // for one press of a key
const ZOOM = 1.2;
const EDGE = "#1c2530";

/** @param {Packed} packed */
function unpack({ units, data }) {
  const whole = new Int16Array(Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0)).buffer);
  return Float32Array.from(whole, (value, i) => value * units[i % units.length]);
}

/** @param {Float32Array} points @param {number[]} [indices] */
function geometryOf(points, indices) {
  const geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(points, 3));
  return indices ? geometry.setIndex(indices) : geometry;
}

/** Two triangles for each face of four corners. @param {number[]} faces */
const trianglesOf = (faces) =>
  faces.flatMap((corner, i) => (i % 4 ? [] : [corner, faces[i + 1], faces[i + 2], corner, faces[i + 2], faces[i + 3]]));

/** @param {object} colouring */
function surfaceOf(colouring) {
  const behindItsEdges = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  return new MeshLambertMaterial({ ...colouring, ...behindItsEdges, flatShading: true, side: DoubleSide });
}

/** The bands of a scale as a texture, so that contours have sharp edges within an element. @param {Scale} scale */
function bandsOf({ levels, colours }) {
  const canvas = Object.assign(document.createElement("canvas"), { width: TEXELS, height: 1 });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  colours.forEach((colour, i) => {
    pen.fillStyle = colour;
    pen.fillRect(Math.round((TEXELS * (levels[i] - levels[0])) / (levels[colours.length] - levels[0])), 0, TEXELS, 1);
  });
  const sharp = { magFilter: NearestFilter, minFilter: NearestFilter, generateMipmaps: false };
  return Object.assign(new CanvasTexture(canvas), sharp, { colorSpace: SRGBColorSpace });
}

/** A material with its contours and its edges. @param {Frame["layers"][number]} layer @param {Float32Array} points */
function contoured({ faces, edges, source, values, scale }, points) {
  const atNodes = unpack(values);
  const low = scale.levels[0];
  const range = scale.levels[scale.levels.length - 1] - low;
  const shares = Float32Array.from(source.flatMap((node) => [(atNodes[node] - low) / range, 0.5]));
  const geometry = geometryOf(points, trianglesOf(faces)).setAttribute("uv", new BufferAttribute(shares, 2));
  const mesh = new Mesh(geometry, surfaceOf({ map: bandsOf(scale) }));
  mesh.userData.read = (/** @type {number} */ share) =>
    `${scale.title}: ${Number((low + share * range).toPrecision(3))}`;
  return [mesh, new LineSegments(geometryOf(points, edges), new LineBasicMaterial({ color: EDGE }))];
}

/** @param {number[][][]} segments @param {string} color */
function linesOf(segments, color) {
  return new LineSegments(geometryOf(Float32Array.from(segments.flat(2))), new LineBasicMaterial({ color }));
}

/** Give back the graphics memory of all that a group holds. @param {Group} group */
function empty(group) {
  for (const child of /** @type {Mesh<BufferGeometry, MeshLambertMaterial>[]} */ (group.children)) {
    child.geometry.dispose();
    child.material.map?.dispose();
    child.material.dispose();
  }
  group.clear();
}

export class Viewer {
  #scene = new Scene();
  #model = new Group();
  #cut = new Group();
  #camera = new OrthographicCamera(-1, 1, 1, -1, 0, 2 * DISTANCE);
  #fitted = { width: 1, height: 1 };
  #isDue = false;
  #renderer;
  #controls;

  /** It throws if the browser has no WebGL. @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true, preserveDrawingBuffer: true });
    this.#controls = Object.assign(new OrbitControls(this.#camera, canvas), { zoomToCursor: true });
    this.#controls.addEventListener("change", () => this.#draw());
    const lamp = new DirectionalLight("white", 1.1);
    lamp.position.set(0.3, 1, 0.8);
    this.#scene.add(new AmbientLight("white", 2.3), lamp, this.#model, this.#cut);
  }

  close() {
    empty(this.#model);
    empty(this.#cut);
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #draw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#renderer.render(this.#scene, this.#camera);
    });
  }

  /** Fill the canvas at its present size. */
  resize() {
    const { clientWidth, clientHeight } = this.#renderer.domElement;
    if (!clientWidth || !clientHeight) return;
    const perPixel = MARGIN * Math.max(this.#fitted.width / clientWidth, this.#fitted.height / clientHeight);
    const right = (perPixel * clientWidth) / 2;
    const top = (perPixel * clientHeight) / 2;
    Object.assign(this.#camera, { left: -right, right, top, bottom: -top }).updateProjectionMatrix();
    this.#renderer.setPixelRatio(devicePixelRatio);
    this.#renderer.setSize(clientWidth, clientHeight, false);
    this.#draw();
  }

  /** @param {Frame} frame */
  show(frame) {
    empty(this.#model);
    const layers = frame.layers.flatMap((layer, i) => contoured(layer, unpack(frame.points[i])));
    const bodies = frame.body_faces.map(
      ({ colour, faces }, i) =>
        new Mesh(geometryOf(unpack(frame.bodies[i]), trianglesOf(faces)), surfaceOf({ color: colour })),
    );
    this.#model.add(...layers, ...bodies, ...frame.marks.map((mark) => linesOf(mark.segments, mark.colour)));
    this.#draw();
  }

  /** Draw the line of a cut, or with null none. @param {number | null} x @param {number} depth of the beam */
  showCut(x, depth) {
    empty(this.#cut);
    if (x !== null)
      this.#cut.add(
        linesOf(
          [
            [
              [x, -0.5 * depth, 0],
              [x, 1.7 * depth, 0],
            ],
          ],
          "#b3261e",
        ),
      );
    this.#draw();
  }

  /** @param {Viewpoint} viewpoint */
  lookFrom({ eye, centre, width, height }) {
    this.#fitted = { width, height };
    this.#controls.target.fromArray(centre);
    this.#camera.position.fromArray(eye).multiplyScalar(DISTANCE).add(this.#controls.target);
    this.#camera.zoom = 1;
    this.#controls.update();
    this.resize();
  }

  /** Turn or zoom for a key, and return whether it is one that does so. @param {string} key */
  press(key) {
    /** @type {Record<string, number[]>} */
    const moves = {
      ArrowLeft: [TURN, 0, 1],
      ArrowRight: [-TURN, 0, 1],
      ArrowUp: [0, TURN, 1],
      ArrowDown: [0, -TURN, 1],
      "+": [0, 0, ZOOM],
      "-": [0, 0, 1 / ZOOM],
    };
    if (!moves[key]) return false;
    const [round, up, nearer] = moves[key];
    const offset = this.#camera.position.clone().sub(this.#controls.target);
    const across = new Vector3().crossVectors(this.#camera.up, offset).normalize();
    offset.applyAxisAngle(across, up).applyAxisAngle(this.#camera.up, round);
    this.#camera.position.copy(offset).add(this.#controls.target);
    this.#camera.zoom *= nearer;
    this.#camera.updateProjectionMatrix();
    this.#controls.update();
    this.#draw();
    return true;
  }

  /** Return the value under the pointer in words, or "" if there is none. @param {PointerEvent} event */
  read({ offsetX, offsetY }) {
    const { clientWidth, clientHeight } = this.#renderer.domElement;
    const ray = new Raycaster();
    ray.setFromCamera(new Vector2((2 * offsetX) / clientWidth - 1, 1 - (2 * offsetY) / clientHeight), this.#camera);
    const [nearest] = ray.intersectObjects(this.#model.children.filter((child) => child instanceof Mesh));
    return nearest?.uv && nearest.object.userData.read ? String(nearest.object.userData.read(nearest.uv.x)) : "";
  }
}
