"use strict";

// Replays the arithmetic that the prover recorded. It mirrors figures/tape.py, and like it knows
// no geometry. Each step has a twin, disturbed in its tenth digit, to tell zero from rounding.

/** The real roots, in order, of the polynomial with these coefficients, the constant one first. */
function realRoots(coefficients) {
  if (coefficients.length < 2) return [];
  const at = (x) => coefficients.reduceRight((sum, c) => sum * x + c);
  const bound = 1 + Math.max(...coefficients.map((c) => Math.abs(c / coefficients.at(-1))));
  const fences = [-bound, ...realRoots(coefficients.map((c, i) => c * i).slice(1)), bound];
  const roots = [];
  for (let i = 1; i < fences.length; i++) {
    let low = fences[i - 1], high = fences[i];
    const rising = at(low) < 0;
    if (rising === at(high) < 0) continue;
    for (let mid = (low + high) / 2; low < mid && mid < high; mid = (low + high) / 2) {
      if (at(mid) < 0 === rising) low = mid; else high = mid;
    }
    roots.push(low);
  }
  return roots;
}

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  mod: (a, b) => a - b * Math.floor(a / b),
  abs: Math.abs,
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  atan2: Math.atan2,
  pow: Math.pow,
  root(rank, ...coefficients) {
    const roots = realRoots(coefficients);
    return roots[rank % roots.length] ?? NaN;
  },
};

class Tape {
  constructor(steps) {
    this.values = new Float64Array(steps.length);
    this.twins = new Float64Array(steps.length);
    this.steps = [];
    this.inputs = [];
    steps.forEach((step, index) => {
      if (!step) return;
      const [name, ...operands] = step;
      if (name === "input" || name === "constant") this.set(index, operands[0] ?? NaN);
      else {
        const disturbance = name === "mod" ? 1 : 1 + 1e-10 * Math.sin(index * index + 1);
        this.steps.push({ index, operands, operation: OPERATIONS[name], disturbance });
      }
      if (name === "input") this.inputs.push(index);
    });
  }

  set(index, value) {
    this.values[index] = this.twins[index] = value;
  }

  save() {
    return this.inputs.map((index) => this.values[index]);
  }

  restore(saved) {
    this.inputs.forEach((index, i) => this.set(index, saved[i]));
  }

  /** Only the steps that these results need, to replay many times. */
  stepsFor(results) {
    const needed = new Set(results);
    const isNeeded = (step) => needed.has(step.index) && step.operands.map((i) => needed.add(i));
    return [...this.steps].reverse().filter(isNeeded).reverse();
  }

  run(steps = this.steps) {
    const { values, twins } = this;
    const apply = (operation, operands, from) =>
      operands.length === 2
        ? operation(from[operands[0]], from[operands[1]])
        : operation(...operands.map((i) => from[i]));
    for (const { index, operands, operation, disturbance } of steps) {
      if (operation) {
        values[index] = apply(operation, operands, values);
        twins[index] = apply(operation, operands, twins) * disturbance;
      } else {
        // The one step that is not an operation is a sign.
        const value = values[operands[0]], doubt = Math.abs(twins[operands[0]] - value);
        this.set(index, Math.sign(value) * (Math.abs(value) > doubt));
      }
    }
  }
}
