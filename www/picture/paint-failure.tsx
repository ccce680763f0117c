/** Stands in the place of a picture that could not be drawn. */
export function PaintFailure({ reason, onRetry }: { reason: string; onRetry: () => void }) {
  // The picture would capture the pointer, and the button never get its click.
  const keep = (event: Event) => event.stopPropagation();
  return (
    <div class="missing" role="alert">
      <p>This picture could not be drawn. {reason}</p>
      <button class="link" onPointerDown={keep} onKeyDown={keep} onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}
