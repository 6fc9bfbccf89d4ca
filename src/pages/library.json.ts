import { currentBook } from '../book/current.ts';

export async function GET(): Promise<Response> {
  const { files, exports } = (await currentBook()).library;
  return Response.json({ files, exports });
}
