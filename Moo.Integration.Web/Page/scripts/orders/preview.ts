import { dropDown, faultList, hint, table } from "../dom/controls.js";
import { h, type Child } from "../dom/elements.js";
import type { SheetPreview } from "../service/documents.js";
import { written } from "../words/clock.js";
import { count, titleOf } from "../words/units.js";

/** What the planner has settled about a sheet, under the names of the query. */
export type Settings = Record<string, string | undefined>;

type Settle = (changes: Settings) => void;

const fields = ["id", "product", "quantity", "due", "release", "priority"];

const encodings: [string, string][] = [
  ["windows-1252", "Western"], ["windows-1250", "Central European"], ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"], ["windows-1254", "Turkish"], ["windows-1257", "Baltic"], ["ibm850", "DOS"],
  ["shift_jis", "Japanese"], ["gb18030", "Chinese"], ["ks_c_5601-1987", "Korean"],
];

/** How a sheet was read, with the means to correct that. */
export function previewOf(preview: SheetPreview, settings: Settings, settle: Settle): Child {
  const heads = ["Row", "Order", "Product", "Quantity", "Release", "Due", "Priority", "Effect"];
  return [
    conventions(preview, settings, settle),
    h("div", { class: "settings" }, preview.columns.map(column => columnOf(column, settle))),
    preview.notes.length > 0 && hint(preview.notes.join(" ")),
    preview.warnings.length > 0 && h("p", { class: "banner" }, withoutFlags(preview.warnings.join(" "))),
    faultList(preview.errors.map(fault => ({ ...fault, message: withoutFlags(fault.message) }))),
    preview.count > 0 && table("Orders as read", heads, preview.orders, Infinity, cellsOf),
    preview.count > preview.orders.length && hint(`These are the first of ${count(preview.count, "order")}.`),
  ];
}

/** Messages name the command line's flags too. Here the same settings are drop-downs. */
function withoutFlags(message: string): string {
  return message.replace(/ \(--[^)]*\)/g, "");
}

function conventions({ sheets }: SheetPreview, settings: Settings, settle: Settle): HTMLElement {
  const setting = (label: string, name: string, options: [string, string][]): HTMLElement => h("label", {},
    label,
    dropDown<string | undefined>(
      label, [[undefined, "Work it out"], ...options], settings[name], value => settle({ [name]: value })));
  return h("div", { class: "settings" },
    setting("Dates", "dates", [["dmy", "Day first"], ["mdy", "Month first"]]),
    setting("Decimal mark", "decimal", [["point", "Point: 1.5"], ["comma", "Comma: 1,5"]]),
    sheets.length === 0 && setting("Encoding", "encoding", encodings),
    sheets.length > 1 && setting("Sheet", "sheet", sheets.map(name => [name, name])));
}

function columnOf({ letter, header, field }: SheetPreview["columns"][number], settle: Settle): HTMLElement {
  const options = [...new Set([...fields, field ?? "id"])]
    .map((name): [string | undefined, string] => [name, name === "id" ? "Order" : titleOf(name)]);
  const choose = (wanted?: string): void =>
    settle({ ...field && { [`column.${field}`]: "" }, ...wanted && { [`column.${wanted}`]: header } });
  return h("label", {},
    h("span", {}, `${letter}: ${header}`),
    dropDown(`Column ${letter}: ${header}`, [[undefined, "Not read"], ...options], field, choose));
}

function cellsOf({ row, known, order }: SheetPreview["orders"][number]): Child[] {
  return [
    row,
    order.id,
    order.product ?? count(order.routing?.length ?? 0, "step"),
    order.quantity ?? 1,
    order.release && written(order.release),
    order.due && deadline(order.due),
    order.priority ?? 1,
    order.cancelled ? "Cancels it" : known ? "Replaces it" : "New",
  ];
}

/** A day without a time is due at its end, which would read as the day after. */
function deadline(due: string): string {
  if (due.slice(11, 16) !== "00:00") return written(due);
  const dayBefore = new Date(Date.parse(`${due.slice(0, 10)}T00:00Z`) - 60_000).toISOString();
  return written(dayBefore).replace("23:59", "24:00");
}
