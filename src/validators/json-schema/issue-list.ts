import {
  type Attachment,
  appendKey,
  type ConvertContext,
  type Issue,
  type KeyPath,
  optionsRule,
  type Rule,
  reuseList,
  toIssue,
  withoutRepeats,
} from '../adapter/index.js';
import { detach } from './pointer.js';

interface Place {
  path: string | undefined;
  issues?: Issue[];
  children?: Map<string, Place>;
}

/** Collects issues without repeats. Their paths share their starts, as the validator's pointers do. */
export class IssueList {
  readonly issues: Issue[] = [];
  private readonly root: Place = { path: undefined };
  /** The keys of the latest issue, and the place at each. The next issue mostly shares their start. */
  private keys: KeyPath = [];
  private readonly places: Place[] = [];

  constructor(private readonly omit: ConvertContext['omitIfFull']) {}

  /** Whether no more issues are wanted. If so, `count` of them are noted as omitted. */
  omitIfFull(count: () => number = () => 1): boolean {
    return !!this.omit?.(this.issues, 0) && this.omit(this.issues, count());
  }

  add(rule: Rule, keys: KeyPath, authored?: string | Attachment): void {
    const place = this.findPlace(keys);
    const issue = toIssue(rule, place.path ?? '', authored);
    const earlier = place.issues ?? [];
    place.issues = earlier.length > 0 ? withoutRepeats([...earlier, issue]) : [issue];
    if (place.issues.length > earlier.length) this.issues.push(issue);
  }

  private findPlace(keys: KeyPath): Place {
    const { places, keys: before } = this;
    let depth = 0;
    while (depth < keys.length && keys[depth] === before[depth]) depth++;
    let place = places[depth - 1] ?? this.root;
    for (; depth < keys.length; depth++) {
      place = enter(place, keys[depth] as string | number);
      places[depth] = place;
    }
    this.keys = keys;
    return place;
  }
}

function enter(parent: Place, key: string | number): Place {
  parent.children ??= new Map();
  const known = parent.children.get(`${key}`);
  if (known) return known;
  const name = detach(`${key}`);
  const place = { path: appendKey(parent.path, name) };
  parent.children.set(name, place);
  return place;
}

/** A union joins the options of its branches anew for each value. */
export function shareOptions(rule: Rule): Rule {
  const options = rule.code === 'value.notAllowed' && rule.params?.options;
  return Array.isArray(options) ? optionsRule(reuseList(options)) : rule;
}
