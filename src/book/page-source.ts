import type { Nodes } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { splitFrontMatter } from './files.ts';

/** One use of a component in MDX. */
export interface Tag {
  component: string;
  props: Record<string, unknown>;
  text: string;
  line: number;
}

export interface PageSource {
  frontMatter: unknown;
  tags: Tag[];
  links: { url: string; line: number }[];
  headings: string[];
  /** Each paragraph, as its text and the `<Value>` tags in it. */
  paragraphs: (string | Tag)[][];
}

const parser = unified().use(remarkParse).use(remarkMdx).use(remarkGfm);

/** Reads an MDX page as data, so that tests and `book.json` need no Astro. */
export function parsePage(text: string): PageSource {
  const { data, body } = splitFrontMatter(text);
  const page: PageSource = { frontMatter: data, tags: [], links: [], headings: [], paragraphs: [] };
  let tree: Nodes;
  try {
    tree = parser.parse(body);
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    throw new Error(`line ${line}: ${message}`, { cause: error });
  }
  const tags = new Map<Nodes, Tag>();
  const tagOf = (node: MdxJsxFlowElement | MdxJsxTextElement): Tag => {
    const tag = tags.get(node) ?? {
      component: node.name ?? '',
      props: propsOf(node, body),
      text: toString(node),
      line: node.position?.start.line ?? 0,
    };
    tags.set(node, tag);
    return tag;
  };
  const partsOf = (node: Nodes): (string | Tag)[] => {
    if (node.type === 'mdxJsxTextElement' && node.name === 'Value') return [tagOf(node)];
    return 'children' in node ? node.children.flatMap(partsOf) : [toString(node)];
  };
  visit(tree, (node) => {
    const line = node.position?.start.line ?? 0;
    if (node.type === 'link') page.links.push({ url: node.url, line });
    const isApart =
      node.type === 'heading'
        ? partsOf(node).some((part) => typeof part !== 'string')
        : node.type === 'mdxJsxFlowElement' && node.name === 'Value';
    if (isApart)
      throw new Error(`line ${line}: A <Value> needs text on its line, and cannot be in a heading.`);
    if (node.type === 'heading') page.headings.push(toString(node));
    if (node.type === 'paragraph') page.paragraphs.push(partsOf(node));
    if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      throw new Error(
        `line ${line}: MDX reads {${node.value}} as code. Put it in backticks, or use <Value>.`,
      );
    }
    if (
      (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') &&
      /^[A-Z]/.test(node.name ?? '')
    ) {
      page.tags.push(tagOf(node));
    }
  });
  return page;
}

function propsOf(
  { attributes }: MdxJsxFlowElement | MdxJsxTextElement,
  body: string,
): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const attribute of attributes) {
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name, value, position } = attribute;
    // From the raw text, because the parser strips the indentation of code in it.
    const raw = body.slice(position?.start.offset, position?.end.offset);
    const isExpression = typeof value === 'object' && value !== null;
    props[name] = isExpression
      ? new Function(`return (${raw.slice(raw.indexOf('{') + 1, -1)})`)()
      : (value ?? true);
  }
  return props;
}
