// Highlights the objects of the sentence that the reader points at, and unfolds formulas for print.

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

addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  const show = (open) => folded.forEach((details) => (details.open = open));
  show(true);
  addEventListener("afterprint", () => show(false), { once: true });
});
