/** A share from 0 to 1. It is SVG because the Content-Security-Policy allows no style attribute. */
export function Bar({ share, tone }: { share: number; tone: string }) {
  const percent = share > 0 ? Math.min(100, Math.max(1.5, 100 * share)) : 0;
  return (
    <svg class={`bar ${tone}`} aria-hidden="true">
      <rect width={`${percent.toFixed(1)}%`} height="100%" />
    </svg>
  );
}
