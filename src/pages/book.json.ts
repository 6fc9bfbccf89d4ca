import { indexOf } from '../book/book-index.ts';
import { currentBook } from '../book/current.ts';
import { BASE } from '../links/urls.ts';

export async function GET(): Promise<Response> {
  return Response.json(indexOf(await currentBook(), BASE));
}
