export function SignInPage({ next, fault }: { next: string; fault?: string }) {
  return (
    <form class="card dialog" method="post" action="/sign-in">
      <h1>Sign in</h1>
      <p class="dim">Paste the token that you were given by whoever runs this judge.</p>
      <input type="hidden" name="next" value={next} />
      <input name="username" value="tsjudge" autocomplete="username" hidden />
      <label>
        Token
        <input type="password" name="token" placeholder="tsj_…" autocomplete="current-password" required autofocus />
      </label>
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
      <button type="submit" class="primary">
        Sign in
      </button>
    </form>
  );
}
