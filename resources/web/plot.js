/**
 * Draws the trace so far. An unbounded one fills the height, as it has no ends to measure against.
 * @param {HTMLCanvasElement} canvas @param {RatingPage} page @param {number} now in seconds of the clip
 */
export function drawTrace(canvas, page, now) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map(size => Math.round(size * devicePixelRatio));
  const pen = canvas.getContext("2d");
  if (!pen) {
    return;
  }
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
  }
  let [low, high] = page.mode === "bounded" ? [page.low, page.high] : [-1, 1];
  for (const [, value] of page.history) {
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  const margin = 8 * devicePixelRatio;
  /** @param {number} time */
  const xOf = time => margin + (width - 2 * margin) * time / page.duration;
  /** @param {number} value */
  const yOf = value => height - margin - (height - 2 * margin) * (value - low) / (high - low);
  pen.clearRect(0, 0, width, height);
  pen.strokeStyle = pen.fillStyle = getComputedStyle(canvas).color;
  pen.lineWidth = 2 * devicePixelRatio;
  pen.lineJoin = "round";
  pen.beginPath();
  let level = page.history.length > 0 ? page.history[0][1] : (low + high) / 2;
  for (const [time, value] of page.history) {
    pen.lineTo(xOf(time), yOf(level));
    pen.lineTo(xOf(time), yOf(value));
    level = page.mode === "binary" ? 0 : value;
    pen.lineTo(xOf(time), yOf(level));
  }
  pen.lineTo(xOf(now), yOf(level));
  pen.stroke();
  pen.beginPath();
  pen.arc(xOf(now), yOf(level), margin / 2, 0, 2 * Math.PI);
  pen.fill();
}
