import { FRAME_MARK } from '../../storage/frame-name.ts';
import { titleOf, type Assignment } from '../assignment.ts';
import { escapeMarkup, XML_START, zipOf } from './xml.ts';

/** The book, on another origin, cannot reach the LMS's API. This page can, and relays who is there and what they have done. */
const LAUNCHER_SCRIPT = `
const frame = document.querySelector('template').content.firstChild;
const startedAt = Date.now();

function findApi(start) {
  for (let each = start; each; each = each === each.parent ? null : each.parent) {
    try {
      if (each.API) return each.API;
    } catch {
      // That window is on another origin.
    }
  }
}

function warn(cause) {
  const alert = document.querySelector('p');
  alert.textContent = cause + ', so your score will not be reported. Use Hand in instead.';
  alert.hidden = false;
}

function sessionTime() {
  const seconds = Math.round((Date.now() - startedAt) / 1000);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

const api = findApi(window) || findApi(window.opener) || findApi(window.top.opener);
if (api && String(api.LMSInitialize('')) === 'true') {
  const learner = String(api.LMSGetValue('cmi.core.student_id') || '');
  let resume = String(api.LMSGetValue('cmi.suspend_data') || '');
  // The book reads its frame's name before it opens any saved work.
  frame.name = '${FRAME_MARK}' + JSON.stringify({ learner, resume });
  let best = parseFloat(api.LMSGetValue('cmi.core.score.raw'));
  api.LMSSetValue('cmi.core.exit', 'suspend');
  addEventListener('message', ({ source, origin, data }) => {
    if (source !== frame.contentWindow || origin !== new URL(frame.src).origin) return;
    if (!data || data.assignment !== frame.dataset.assignment) return;
    if (data.learner !== learner) return warn('The book could not be told who is signed in');
    const isValid = data.score >= 0 && data.score <= 100 && String(data.resume).length <= 4096;
    if (!isValid || (data.score <= best && data.resume === resume)) return;
    best = data.score <= best ? best : data.score;
    resume = String(data.resume);
    api.LMSSetValue('cmi.suspend_data', resume);
    api.LMSSetValue('cmi.core.score.min', '0');
    api.LMSSetValue('cmi.core.score.max', '100');
    api.LMSSetValue('cmi.core.score.raw', String(best));
    api.LMSSetValue('cmi.core.lesson_status', best === 100 ? 'completed' : 'incomplete');
    api.LMSCommit('');
  });
  addEventListener('pagehide', () => {
    api.LMSSetValue('cmi.core.session_time', sessionTime());
    api.LMSCommit('');
    api.LMSFinish('');
  }, { once: true });
} else {
  warn('No learning-management system was found');
}
document.body.append(frame);`;

/** A SCORM 1.2 package that opens the assignment at `link` and reports its score. */
export function scormOf(assignment: Assignment, link: string): Uint8Array {
  const title = escapeMarkup(titleOf(assignment));
  const manifest = `${XML_START}
<manifest identifier="stepwise_${assignment.id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
<metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
<organizations default="outline"><organization identifier="outline"><title>${title}</title>
<item identifier="assignment" identifierref="launcher"><title>${title}</title></item>
</organization></organizations>
<resources><resource identifier="launcher" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource></resources>
</manifest>`;
  const launcher = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>
<body style="margin:0;height:100vh;display:flex;flex-direction:column">
<p hidden role="alert"></p>
<template><iframe title="${title}" data-assignment="${assignment.id}" src="${escapeMarkup(link)}" allow="clipboard-write" style="flex:1;border:0"></iframe></template>
<script>${LAUNCHER_SCRIPT}</script>`;
  return zipOf({ 'imsmanifest.xml': manifest, 'index.html': launcher });
}
