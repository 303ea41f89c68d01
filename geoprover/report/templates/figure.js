// Lets the reader drag a figure's points, by searching for the inputs of the tape that put the
// point under the pointer.

const SVG = "http://www.w3.org/2000/svg";
const SCAN = 180;
const KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

class LiveFigure {
  constructor(figure, data) {
    this.data = data;
    this.svg = figure.querySelector("svg");
    this.elements = [...this.svg.children];
    this.readouts = [...figure.querySelectorAll(".readout")];
    this.tape = new Tape(data.steps);
    this.handles = data.handles.map((each) => ({ ...each, steps: this.tape.stepsFor(each.at) }));
    const start = this.tape.save();
    this.reset = figure.querySelector("button");
    this.reset.addEventListener("click", () => {
      this.tape.restore(start);
      this.reset.disabled = true;
      this.paint();
    });
    figure.querySelector(".controls").hidden = false;
    this.handles.forEach((handle) => this.attach(handle));
    this.tape.run();
    this.paintHandles();
  }

  attach(handle) {
    const grip = (handle.grip = document.createElementNS(SVG, "g"));
    grip.innerHTML = '<circle r="18"/><circle class="ring" r="6"/>';
    const attributes = { class: "handle", tabindex: 0, "data-name": handle.name };
    attributes["aria-label"] = `Move ${handle.name}, by dragging or with the arrow keys`;
    for (const [name, value] of Object.entries(attributes)) grip.setAttribute(name, value);
    this.svg.insertBefore(grip, this.svg.querySelector("text"));
    // Some browsers ignore touch-action inside an SVG, and would scroll the page.
    grip.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    grip.addEventListener("pointerdown", (event) => grip.setPointerCapture(event.pointerId));
    grip.addEventListener("pointermove", (event) => {
      if (!grip.hasPointerCapture(event.pointerId)) return;
      const frame = this.svg.getBoundingClientRect();
      const x = Math.min(Math.max(event.clientX, frame.left), frame.right);
      const y = Math.min(Math.max(event.clientY, frame.top), frame.bottom);
      const target = new DOMPoint(x, y).matrixTransform(this.svg.getScreenCTM().inverse());
      this.drag(handle, [target.x, target.y]);
    });
    grip.addEventListener("keydown", (event) => {
      if (!KEYS[event.key]) return;
      event.preventDefault();
      this.drag(handle, this.position(handle).map((each, i) => each + 8 * KEYS[event.key][i]));
    });
  }

  position(handle) {
    this.tape.run(handle.steps);
    return handle.at.map((index) => this.tape.values[index]);
  }

  miss(handle, target) {
    const [x, y] = this.position(handle);
    const distance = Math.hypot(x - target[0], y - target[1]);
    return Number.isNaN(distance) ? Infinity : distance;
  }

  /** Move as far towards the target as the hypotheses allow. */
  drag(handle, target) {
    const from = this.position(handle);
    const shares = [1, 0.5, 0.25, 0.1];
    const part = (share) => from.map((each, i) => each + (target[i] - each) * share);
    if (shares.some((share) => this.tryMove(handle, part(share)))) this.reset.disabled = false;
    this.paint();
  }

  tryMove(moved, target) {
    const { tape } = this, before = tape.save();
    tape.run();
    const drawn = this.data.elements.filter((element) => this.exists(element));
    const places = this.handles.map((handle) => (handle === moved ? target : this.position(handle)));
    // The first two points carry the coordinate frame, so the other free points must be put back.
    this.handles.forEach((handle, i) => {
      if (handle.inputs.length > 1) this.solve(handle, places[i]);
      else if (handle === moved) this.slide(handle, target);
    });
    tape.run();
    const isRound = ([kind]) => kind === "circle";
    const fine = tape.values[this.data.valid] === 1 && drawn.filter(isRound).every((e) => this.exists(e));
    if (!fine) tape.restore(before);
    return fine;
  }

  exists([, ...indices]) {
    return indices.every((index) => Math.abs(this.tape.values[index]) < 1e7);
  }

  /** Gauss-Newton steps of least size, for a point that is free in the plane. */
  solve(handle, target) {
    const { tape } = this;
    for (let round = 0; round < 12 && this.miss(handle, target) > 1e-6; round++) {
      const here = this.position(handle);
      const slopes = handle.inputs.map((index) => {
        const value = tape.values[index], unit = Math.max(1, Math.abs(value));
        tape.set(index, value + 1e-6 * unit);
        const [x, y] = this.position(handle).map((each, i) => (each - here[i]) / 1e-6);
        tape.set(index, value);
        return { index, unit, x, y };
      });
      const sum = (term) => slopes.reduce((total, slope) => total + term(slope), 0);
      // Damping copes with a point that a hypothesis lets move in one direction only.
      const damping = 1e-5 * sum((s) => s.x * s.x + s.y * s.y), xy = sum((s) => s.x * s.y);
      const xx = sum((s) => s.x * s.x) + damping, yy = sum((s) => s.y * s.y) + damping;
      const dx = target[0] - here[0], dy = target[1] - here[1], determinant = xx * yy - xy * xy;
      const a = (yy * dx - xy * dy) / determinant, b = (xx * dy - xy * dx) / determinant;
      for (const s of slopes) tape.set(s.index, tape.values[s.index] + (a * s.x + b * s.y) * s.unit);
    }
  }

  /** The nearest place for a point with one input. Its arctangent reaches through infinity. */
  slide(handle, target) {
    const { tape } = this, [input] = handle.inputs, [choice] = handle.choices;
    const missAt = ({ angle, root }) => {
      tape.set(input, Math.tan(angle));
      if (choice !== undefined) tape.set(choice, root);
      return this.miss(handle, target);
    };
    let best = { angle: Math.atan(tape.values[input]), root: tape.values[choice] };
    let least = missAt(best);
    const consider = (place) => {
      const miss = missAt(place);
      if (miss < least) [best, least] = [place, miss];
    };
    for (const root of choice === undefined ? [0] : [0, 1]) {
      for (let i = 0; i < SCAN; i++) consider({ angle: (Math.PI * (i + 0.37)) / SCAN, root });
    }
    for (let step = Math.PI / SCAN; step > 1e-7; step *= 0.6) {
      const { angle, root } = best;
      consider({ angle: angle - step, root });
      consider({ angle: angle + step, root });
    }
    missAt(best);
  }

  paint() {
    this.tape.run();
    const { values } = this.tape;
    this.data.elements.forEach((entry, i) => {
      const element = this.elements[i], [kind, ...indices] = entry;
      if (element.classList.toggle("missing", !this.exists(entry))) return;
      const numbers = indices.map((index) => values[index].toFixed(2));
      const names = { circle: ["cx", "cy", "r"], text: ["x", "y"] }[kind];
      if (names) names.forEach((name, j) => element.setAttribute(name, numbers[j]));
      else {
        const letter = (j) => (kind[j] === kind[j - 1] ? " " : kind[j]);
        const parts = [...kind].map((_, j) => `${letter(j)}${numbers[2 * j]} ${numbers[2 * j + 1]}`);
        element.setAttribute("d", parts.join(""));
      }
    });
    for (const [i, error] of this.data.marks) {
      this.elements[i].classList.toggle("untrue", !(Math.abs(values[error]) < 1e-4));
    }
    this.paintHandles();
    this.data.meters.forEach((meter, i) => this.paintMeter(meter, this.readouts[i]));
  }

  paintHandles() {
    for (const { grip, at } of this.handles) {
      grip.setAttribute("transform", `translate(${at.map((index) => this.tape.values[index])})`);
    }
  }

  paintMeter({ holds, readings }, readout) {
    const { values } = this.tape, [state, ...outputs] = readout.querySelectorAll("output");
    const word = values[holds] === 1 ? "holds" : "fails";
    readout.classList.replace(state.value, word);
    if (state.value !== word) state.value = word;
    readings.forEach(([index, unit], i) => {
      const places = unit ? 2 : 4, rounded = Number(values[index].toFixed(places));
      outputs[i].value = Number.isFinite(rounded)
        ? (rounded.toFixed(places) + unit).replace("-", "−")
        : "undefined";
    });
  }
}

for (const script of document.querySelectorAll("figure > script")) {
  new LiveFigure(script.parentElement, JSON.parse(script.textContent));
}
