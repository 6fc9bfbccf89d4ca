import { titleOf, type Assignment, type Course } from '../assignment.ts';
import { resolveItems, type Catalog } from '../catalog.ts';
import { escapeMarkup, XML_START, zipOf } from './xml.ts';

const NAMESPACE = 'http://www.imsglobal.org/xsd/imsccv1p1';

/** A Common Cartridge 1.1: a module for each assignment, with its link and its readings. */
export function cartridgeOf(
  course: Course,
  catalog: Catalog,
  origin: string,
  linkOf: (assignment: Assignment) => string,
): Uint8Array {
  const files: Record<string, string> = {};
  const resources: string[] = [];
  const leaf = (title: string, url: string): string => {
    const id = `link${resources.length + 1}`;
    files[`${id}.xml`] =
      `${XML_START}\n<webLink xmlns="${NAMESPACE}/imswl_v1p1"><title>${escapeMarkup(title)}</title><url href="${escapeMarkup(url)}" target="_blank"/></webLink>`;
    resources.push(`<resource identifier="${id}" type="imswl_xmlv1p1"><file href="${id}.xml"/></resource>`);
    return `<item identifier="item_${id}" identifierref="${id}"><title>${escapeMarkup(title)}</title></item>`;
  };
  const modules = course.assignments.map((assignment, index) => {
    const readings = resolveItems(assignment, catalog).known.filter(({ kind }) => kind === 'reading');
    const leaves = [
      leaf(titleOf(assignment), linkOf(assignment)),
      ...readings.map(({ title, url }) => leaf(`Read: ${title}`, origin + url)),
    ];
    return `<item identifier="module${index + 1}"><title>${escapeMarkup(titleOf(assignment))}</title>${leaves.join('\n')}</item>`;
  });
  const manifest = `${XML_START}
<manifest xmlns="${NAMESPACE}/imscp_v1p1" xmlns:lomimscc="http://ltsc.ieee.org/xsd/imsccv1p1/LOM/manifest" identifier="stepwise_course">
<metadata>
<schema>IMS Common Cartridge</schema>
<schemaversion>1.1.0</schemaversion>
<lomimscc:lom><lomimscc:general><lomimscc:title><lomimscc:string>${escapeMarkup(titleOf(course))}</lomimscc:string></lomimscc:title></lomimscc:general></lomimscc:lom>
</metadata>
<organizations><organization identifier="outline" structure="rooted-hierarchy"><item identifier="root">
${modules.join('\n')}
</item></organization></organizations>
<resources>
${resources.join('\n')}
</resources>
</manifest>`;
  return zipOf({ 'imsmanifest.xml': manifest, ...files });
}
