let waiting: string | undefined;

/** For an instructor who leaves a launch's page to set the assignment that it asks for. */
export function rememberLaunch(address: string) {
  waiting = address;
}

export function WayBack() {
  // Loaded afresh, since only that page's own policy lets it post to the platform.
  return waiting === undefined ? null : (
    <p class="notice way-back">
      When the assignment is set, <a href={waiting}>go back and choose it</a>.
    </p>
  );
}
