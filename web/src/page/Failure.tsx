export function Failure({ message, retry }: { message: string; retry?: () => void }) {
  return (
    <p class="failure" role="alert">
      {message}{" "}
      {retry && (
        <button type="button" class="quiet" onClick={retry}>
          Try again
        </button>
      )}
    </p>
  );
}
