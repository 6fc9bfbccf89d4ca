import ts from 'typescript';

function propertiesOf(node: ts.Node): ts.PropertyAssignment[] {
  const found: ts.PropertyAssignment[] = ts.isPropertyAssignment(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...propertiesOf(child)));
  return found;
}

const keyOf = ({ name }: ts.PropertyAssignment): string => name.getText().replace(/['"]/g, '');

/** The source of the contents, with a section at the end of its chapter. A new chapter ends the last part. */
export function withSection(source: string, chapter: string, section: string): string {
  const parts = propertiesOf(ts.createSourceFile('contents.ts', source, ts.ScriptTarget.Latest, true))
    .filter((property) => keyOf(property) === 'chapters')
    .map(({ initializer }) => initializer)
    .filter(ts.isObjectLiteralExpression);
  const append = (list: ts.NodeArray<ts.Node>, text: string): string => {
    const comma = list.length > 0 && !list.hasTrailingComma ? ',' : '';
    return `${source.slice(0, list.end)}${comma}${text}${source.slice(list.end)}`;
  };
  const sections = parts.flatMap(propertiesOf).find((property) => keyOf(property) === chapter)?.initializer;
  if (sections && ts.isArrayLiteralExpression(sections)) return append(sections.elements, `'${section}'`);
  const last = parts.at(-1);
  if (sections || !last) throw new Error('content/contents.ts does not list its chapters as plain arrays.');
  return append(last.properties, `'${chapter}': ['${section}']`);
}
