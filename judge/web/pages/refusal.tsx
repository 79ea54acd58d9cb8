import { visible } from '../../report/html/visible';

export function RefusalPage({ title, message }: { title: string; message: string }) {
  return (
    <div class="card dialog">
      <h1>{title}</h1>
      <p>{visible(message)}</p>
      <a class="button" href="/">
        Go to the problems
      </a>
    </div>
  );
}
