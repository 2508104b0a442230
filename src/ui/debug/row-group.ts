import { checkString, pastLimit } from '../../core/validate';
import { SceneNode } from '../../scene/scene-node';

/** The most widgets that one hook, or one section, may call for. */
const MAX_ROWS = 1000;

export const COLUMN = { direction: 'column', gap: 6 } as const;

/** The nodes that stand for one call. */
export interface Row {
  readonly label: string;
  readonly node: SceneNode;
}

/** Keeps a column of rows in step with the calls that ask for them. */
export class RowGroup {
  readonly node = new SceneNode({ layout: COLUMN, visible: false });
  private readonly rows: Row[] = [];
  private claimed = 0;

  /** The first row of this kind and label that has not been claimed since `commit`, or a new one. */
  claim<T extends Row>(Kind: new (label: string) => T, label: string): T {
    const { rows, claimed } = this;
    checkString("A debug widget's label", label);
    if (claimed === MAX_ROWS) throw pastLimit('The number of debug widgets', claimed + 1, MAX_ROWS);
    let at = claimed;
    while (at < rows.length && !(rows[at].label === label && rows[at] instanceof Kind)) at++;
    if (at === rows.length) rows.push(new Kind(label));
    if (at !== claimed) rows.splice(claimed, 0, ...rows.splice(at, 1));
    return rows[this.claimed++] as T;
  }

  /** Shows the rows that were claimed, and drops the rest. */
  commit(): void {
    const { rows, node, claimed } = this;
    while (rows.length > claimed) rows.pop()?.node.remove();
    for (let i = 0; i < claimed; i++) {
      if (node.children[i] !== rows[i].node) node.add(rows[i].node, i);
    }
    node.visible = claimed > 0;
    this.claimed = 0;
  }
}
