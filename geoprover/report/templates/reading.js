// Highlights the objects of the sentence that the reader points at, keeps labels legible, and
// unfolds formulas for print.

function point(event) {
  const sentence = event.type.endsWith("out") ? null : event.target.closest("[data-topic]");
  for (const element of document.querySelectorAll(".pointed")) element.classList.remove("pointed");
  if (sentence) {
    const objects = document.querySelectorAll(`[data-topics~="${sentence.dataset.topic}"]`);
    for (const element of [sentence, ...objects]) element.classList.add("pointed");
  }
  for (const svg of document.querySelectorAll("svg.figure")) {
    svg.classList.toggle("pointing", svg.querySelector(".pointed") !== null);
  }
}

for (const type of ["mouseover", "mouseout", "focusin", "focusout"]) {
  document.addEventListener(type, point);
}

// A large figure is shrunk to fit, and its labels would shrink with it.
const resized = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const scale = target.getScreenCTM()?.a || 1;
    target.style.setProperty("--magnified", Math.min(Math.max(0.8 / scale, 1), 1.45));
  }
});
document.querySelectorAll("svg.figure").forEach((svg) => resized.observe(svg));

addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  const show = (open) => folded.forEach((details) => (details.open = open));
  show(true);
  addEventListener("afterprint", () => show(false), { once: true });
});
