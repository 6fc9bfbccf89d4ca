import type { Program } from '../program.ts';
import { adviceOnPackage, unavailable } from './advice.ts';
import { judgeNodeClass } from './judge-nodes.ts';

/** What a file may use without declaring it, as under Node, Deno or an interview site. Its own names come first. */
export class Surroundings {
  readonly #program: Program;
  readonly #main = { exports: {}, parent: null };
  /** Shared, so that one file's node is an instance in another. */
  readonly #classes: Record<string, unknown> = {};

  constructor(program: Program) {
    this.#program = program;
  }

  /** `import.meta` goes by the name `__swMeta`. */
  of(path: string): Record<string, unknown> {
    const main = path === this.#program.entry;
    const module = main ? this.#main : { exports: {}, parent: this.#main };
    const filename = `/${path}`;
    const dirname = filename.slice(0, filename.lastIndexOf('/')) || '/';
    const require = (specifier: unknown): never => {
      throw unavailable(`require is not available here. ${adviceOnPackage(String(specifier))}`);
    };
    require.main = this.#main;
    const given: Record<string, unknown> = {
      __swMeta: { url: `file://${filename}`, main, filename, dirname },
      __filename: filename,
      __dirname: dirname,
      module,
      exports: module.exports,
      require,
    };
    for (const [name, links] of this.#program.modules[path].names?.judgeNodes ?? [])
      given[name] = this.#classes[`${name} ${links}`] ??= judgeNodeClass(name, links);
    return given;
  }
}
