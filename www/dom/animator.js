/**
 * Runs one animation at a time, with t from 0 to 1. Under reduced motion it goes straight to the end.
 * @returns {(milliseconds: number, draw: (t: number) => void) => void}
 */
export function animator() {
  let request = 0;
  return (milliseconds, draw) => {
    cancelAnimationFrame(request);
    if (milliseconds === 0 || matchMedia("(prefers-reduced-motion: reduce)").matches) return draw(1);
    const start = performance.now();
    function frame() {
      const t = Math.min(1, (performance.now() - start) / milliseconds);
      if (t < 1) request = requestAnimationFrame(frame);
      draw(t);
    }
    frame();
  };
}
