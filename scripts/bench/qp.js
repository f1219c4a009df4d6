import { Session } from 'node:inspector/promises';
import { listCases } from './heavy/cases.js';
for (const spec of process.argv.slice(2)) {
const [validator, want, way='handler'] = spec.split(':');
for (const { name, own, ways } of listCases(await import(`./heavy/validators/${validator}.js`))) {
  if (name !== want) continue;
  const task = ways[way==='max'?'validate with maxIssues':way];
  const loop = async (t,ms) => { const s=performance.now(); let n=0; while (performance.now()-s<ms) {await t(); n++;} return (performance.now()-s)/n; };
  await loop(own,400); await loop(task,500);
  const o = await loop(own,400), m = await loop(task,400);
  const s = new Session(); s.connect(); await s.post('Profiler.enable'); await s.post('Profiler.setSamplingInterval',{interval:200}); await s.post('Profiler.start');
  await loop(task,1000);
  const { profile } = await s.post('Profiler.stop');
  const by = new Map(); let total=0;
  for (const n of profile.nodes) { const k = `${n.callFrame.functionName}@${n.callFrame.url.split('/').pop().slice(0,14)}`; by.set(k,(by.get(k)??0)+n.hitCount); total+=n.hitCount; }
  console.log(`## ${spec} own ${o.toFixed(2)} ours ${m.toFixed(2)}\n` + [...by].sort((a,b)=>b[1]-a[1]).slice(0,12).map(([k,v])=>`${(100*v/total).toFixed(0)}% ${k}`).join(', '));
}}
