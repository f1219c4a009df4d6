import { reuseList } from '../../internal/reuse-list.js';
import {
  type Attachment,
  appendKey,
  type ConvertContext,
  type Issue,
  type KeyPath,
  optionsRule,
  type Rule,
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

  constructor(private readonly omit: ConvertContext['omitIfFull']) {}

  /** Whether no more issues are wanted. If so, `count` of them are noted as omitted. */
  omitIfFull(count: () => number = () => 1): boolean {
    return !!this.omit?.(this.issues, 0) && this.omit(this.issues, count());
  }

  add(rule: Rule, keys: KeyPath, authored?: string | Attachment): void {
    const place = keys.reduce(enter, this.root);
    const issue = toIssue(rule, place.path ?? '', authored);
    const earlier = place.issues ?? [];
    place.issues = withoutRepeats([...earlier, issue]);
    if (place.issues.length > earlier.length) this.issues.push(issue);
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
